"use client";
import { ClipboardPaste, FileSpreadsheet, Upload, X } from "lucide-react";
import { useRef, useState, type ReactNode } from "react";
import { Button, cx, Field, fileToBase64, IconButton, Notice, Textarea } from "../kit";

/** A file or a paste, ready to send. */
export interface Source {
  /** Tells it from an earlier file of the same name. */
  id: number;
  name: string;
  size: number;
  base64: string;
}

const MOST_BYTES = 20 * 1024 * 1024;
let count = 0;

async function readSource(file: File): Promise<Source> {
  return { id: ++count, name: file.name, size: file.size, base64: await fileToBase64(file) };
}

interface SourcesProps {
  sources: Source[];
  onChange(sources: Source[]): void;
  /** An example of what to paste. */
  placeholder: string;
  pasteLabel?: string;
}

/** Takes files by choosing or dropping, and cells by pasting. A file replaces an earlier one of its name. */
export function Sources({ sources, onChange, placeholder, pasteLabel }: SourcesProps): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  const [pasting, setPasting] = useState(false);
  const [pasted, setPasted] = useState("");
  const [over, setOver] = useState(false);
  const [refusal, setRefusal] = useState<string>();

  async function add(files: File[]): Promise<void> {
    const kept = sources.filter((source) => !files.some(({ name }) => name === source.name));
    const tooLarge = [...kept, ...files].reduce((sum, { size }) => sum + size, 0) > MOST_BYTES;
    setRefusal(tooLarge ? "That is more than 20 MB, the most that can be read at once." : undefined);
    if (tooLarge) return;
    await Promise.all(files.map(readSource)).then(
      (added) => onChange([...kept, ...added]),
      (error: Error) => setRefusal(error.message),
    );
  }

  function readPasted(): void {
    setPasting(false);
    void add([new File([pasted], "Pasted cells")]);
  }

  const empty = !sources.length;
  return (
    <div className="flex flex-col gap-3">
      <div
        onDragOver={(event) => {
          event.preventDefault();
          setOver(true);
        }}
        onDragLeave={() => setOver(false)}
        onDrop={(event) => {
          event.preventDefault();
          setOver(false);
          void add([...event.dataTransfer.files]);
        }}
        className={cx(
          "flex flex-wrap items-center gap-2 rounded-lg",
          empty && "justify-center border border-dashed border-edge px-4 py-7",
          over && "bg-accent-soft",
        )}
      >
        {sources.map(({ id, name }) => (
          <span key={id} className="inline-flex max-w-full items-center gap-1.5 rounded-md bg-sunken pl-2 font-medium">
            <FileSpreadsheet aria-hidden className="size-4 shrink-0 text-muted" />
            <span className="truncate">{name}</span>
            <IconButton
              size="sm"
              icon={X}
              label={`Take out ${name}`}
              onClick={() => onChange(sources.filter((source) => source.id !== id))}
            />
          </span>
        ))}
        <Button icon={Upload} size={empty ? "md" : "sm"} onClick={() => picker.current?.click()}>
          {empty ? "Choose files" : "Add a file"}
        </Button>
        {empty ? (
          <span className="text-muted">or drop them here: .xlsx, CSV or .ics</span>
        ) : (
          <Button icon={ClipboardPaste} size="sm" aria-pressed={pasting} onClick={() => setPasting(!pasting)}>
            {pasted ? "Edit the pasted cells" : "Paste cells"}
          </Button>
        )}
        <input
          ref={picker}
          type="file"
          multiple
          hidden
          aria-label="Spreadsheet files"
          accept=".xlsx,.xlsm,.csv,.tsv,.txt,.ics"
          onChange={({ target }) => {
            void add([...(target.files ?? [])]);
            target.value = "";
          }}
        />
      </div>
      {refusal && <Notice mood="danger">{refusal}</Notice>}
      {(empty || pasting) && (
        <div className="flex flex-col items-end gap-2">
          <Field label={pasteLabel ?? "Or paste cells, with their headings"} className="w-full">
            <Textarea
              rows={5}
              wrap="off"
              value={pasted}
              placeholder={placeholder}
              onChange={({ target }) => setPasted(target.value)}
            />
          </Field>
          <Button disabled={!pasted.trim()} onClick={readPasted}>
            Read the pasted cells
          </Button>
        </div>
      )}
    </div>
  );
}
