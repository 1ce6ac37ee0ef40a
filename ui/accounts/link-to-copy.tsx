"use client";
import { Copy } from "lucide-react";
import { useRef, type ReactNode } from "react";
import { Field, IconButton, Input, toast } from "../kit";

export function LinkToCopy({ label, url }: { label: string; url: string }): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  async function copy(): Promise<void> {
    input.current?.select();
    try {
      await navigator.clipboard.writeText(url);
      toast("Link copied");
    } catch {
      // Without HTTPS a page has no clipboard.
      toast("The link is selected. Copy it from there.", "info");
    }
  }
  return (
    <div className="flex items-end gap-2">
      <Field label={label} className="flex-1">
        <Input ref={input} readOnly value={url} onFocus={({ target }) => target.select()} />
      </Field>
      <IconButton label="Copy the link" icon={Copy} variant="secondary" onClick={copy} />
    </div>
  );
}
