"use client";
import { useId, useMemo, useState, type FormEvent, type ReactNode } from "react";
import { openProblem } from "@/plans";
import { describeChanges, firstFew } from "@/plans/changes";
import { inputFaults } from "@/plans/input-faults";
import { applyOperations, type Operation } from "@/plans/operations";
import type { Identities } from "@/plans/people/record";
import type { Plan } from "@/plans/planner";
import type { Fault } from "@/plans/problem";
import { faultLine } from "@/plans/shared/faults";
import { capital } from "@/plans/shared/words";
import { Button, Dialog, ErrorNote, Notice } from "../kit";
import { useChangePlan, usePlan } from "../plan/plan-context";
import { PublishedWork } from "./published-work";

export interface Editing<T> {
  value: T;
  /** Merges these fields in. `undefined` removes one. */
  change(fields: Partial<T>): void;
  /** The plan as it would be once saved; missing while the form holds a fault. */
  preview?: Plan;
}

interface EditDialogProps<T> {
  title: string;
  description?: ReactNode;
  initial: T;
  /** What saving would do to the current plan. */
  operations(value: T): Operation[];
  /** Something to put right before saving that the format itself would allow. */
  missing?(value: T): string | false | undefined;
  /** For a form about people: who it says that they are. */
  identities?(value: T): Identities | undefined;
  saveLabel?: string;
  danger?: boolean;
  size?: "sm" | "md" | "lg";
  onClose(): void;
  children(editing: Editing<T>): ReactNode;
}

const FIELD_NAMES: Record<string, string> = {
  min: "the least",
  max: "the most",
  from: "the first date",
  to: "the last date",
  id: "the name",
  window: "the number in a row",
};

/** A fault in a form's words: the last field of its place, and no path or id. */
function plainly({ place, says }: Fault): string {
  const field = /(?:^|\.)([a-zA-Z]+)$/.exec(place)?.[1];
  const name = field && (FIELD_NAMES[field] ?? field.replace(/[A-Z]/g, (upper) => ` ${upper.toLowerCase()}`));
  const cause = says
    .replace(/^"" is not a.*/, "is missing")
    .replace(/^min (.*) is above max/, "the least $1 is above the most");
  return `${capital(name ? `${name}${/^(is|must) /.test(cause) ? "" : ":"} ${cause}` : cause)}.`;
}

/** A form over the plan. It previews the change as it is typed, and keeps what was typed if saving fails. */
export function EditDialog<T extends object>(props: EditDialogProps<T>): ReactNode {
  const { title, description, operations, missing, saveLabel = "Save", danger, size = "md", onClose, children } = props;
  const { plan, revision } = usePlan();
  const [value, setValue] = useState(props.initial);
  const [openedAt] = useState(revision);
  const [tried, setTried] = useState(false);
  const [warned, setWarned] = useState(false);
  const save = useChangePlan({ inline: true });
  const form = useId();

  const read = useMemo(() => openProblem(applyOperations(plan.problem, operations(value))), [plan, operations, value]);
  const [unmeant] = read.ok ? inputFaults(plan.problem, read.value.problem) : [];
  const lacking = missing?.(value) || (unmeant && `${faultLine(unmeant)}.`);
  const faults = lacking ? [lacking] : read.ok ? [] : [...new Set(read.faults.map(plainly))];

  function submit(event: FormEvent): void {
    event.preventDefault();
    setTried(true);
    if (faults.length) return;
    save.mutate(
      // Once told of someone else's change, a second save replaces it.
      { operations: operations(value), identities: props.identities?.(value), base: warned ? revision : openedAt },
      { onSuccess: onClose, onError: (error) => setWarned(warned || error.data?.code === "CONFLICT") },
    );
  }

  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button type="submit" form={form} variant={danger ? "danger" : "primary"} busy={save.isPending}>
        {saveLabel}
      </Button>
    </>
  );
  const change = (fields: Partial<T>): void => setValue((before) => ({ ...before, ...fields }));
  return (
    <Dialog {...{ title, description, size, footer, onClose }}>
      <form id={form} noValidate onSubmit={submit} className="flex flex-col gap-4">
        {children({ value, change, preview: read.ok && !lacking ? read.value : undefined })}
      </form>
      {read.ok && <PublishedWork preview={read.value} />}
      {tried && faults.length > 0 && (
        <div ref={reveal}>
          <Notice mood="danger">{firstFew(faults).join(" ")}</Notice>
        </div>
      )}
      {save.error && (
        <div ref={reveal}>
          <ErrorNote error={save.error} />
        </div>
      )}
    </Dialog>
  );
}

const reveal = (element: HTMLElement | null): void => element?.scrollIntoView({ block: "nearest" });

/** What saving would change, in sentences. */
export function ChangeList({ preview }: { preview: Plan | undefined }): ReactNode {
  const { plan } = usePlan();
  return (
    <ul className="flex list-disc flex-col gap-1 pl-5">
      {preview && firstFew(describeChanges(plan, preview), 12).map((says, at) => <li key={at}>{says}</li>)}
    </ul>
  );
}

/** Asks before a removal, and lists all that goes with it. */
export function RemoveDialog({
  title,
  operations,
  onClose,
}: {
  title: string;
  operations(): Operation[];
  onClose(): void;
}): ReactNode {
  return (
    <EditDialog
      {...{ title, operations, onClose }}
      description="These changes will be made. Earlier drafts stay as they are."
      initial={{}}
      saveLabel="Remove"
      size="sm"
      danger
    >
      {({ preview }) => <ChangeList preview={preview} />}
    </EditDialog>
  );
}
