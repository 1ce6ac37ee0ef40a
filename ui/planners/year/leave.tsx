"use client";
import { useMutation } from "@tanstack/react-query";
import { UserMinus } from "lucide-react";
import { useState, type ReactNode } from "react";
import { dateAt } from "@/plans/shared/dates";
import { Button, Dialog, ErrorNote, Field, Notice, Select } from "../../kit";
import { usePlan } from "../../plan/plan-context";
import { FieldRow } from "../../setup";
import { useTRPC } from "../../shell/api";
import { useProgram } from "../../shell/program";
import { showDraft, useBench } from "../../workbench/bench";

export function LeaveButton({ draft }: { draft: number | undefined }): ReactNode {
  const [open, setOpen] = useState(false);
  if (!usePlan().plan.grid.people.length) return null;
  return (
    <>
      <Button icon={UserMinus} onClick={() => setOpen(true)}>
        Leave
      </Button>
      {open && <LeaveDialog draft={draft} onClose={() => setOpen(false)} />}
    </>
  );
}

function LeaveDialog({ draft, onClose }: { draft: number | undefined; onClose(): void }): ReactNode {
  const { planId, plan } = usePlan();
  const { people, periods } = plan.grid;
  const { timeZone } = useProgram();
  const { drafts, edits } = useBench();
  // The first block that has not begun. Once all have, the last.
  const [upcoming] = useState(() => {
    const today = dateAt(Date.now(), timeZone);
    return Math.min(periods.filter(({ from }) => from <= today).length, periods.length - 1);
  });
  const [person, setPerson] = useState(people[0]!.id);
  const [first, setFirst] = useState(upcoming);
  const [last, setLast] = useState(upcoming);
  const [chosenFree, setFree] = useState<number>();
  // Before the year begins nothing is past, but a leave is no reason to move the blocks ahead of it.
  const free = chosenFree ?? (upcoming || first);
  const take = useMutation(useTRPC().years.takeLeave.mutationOptions({ meta: { inline: true } }));
  const published = drafts.find((each) => each.published === "now")?.number;

  function submit(): void {
    const [from = "", to = "", firstFree = ""] = [first, Math.max(first, last), free].map(
      (index) => periods[index]!.id,
    );
    const onSuccess = (): void => {
      showDraft(undefined);
      onClose();
    };
    take.mutate({ planId, person, from, to, firstFree, draft }, { onSuccess });
  }
  const blockField = (
    label: string,
    value: number,
    onChange: (index: number) => void,
    least = 0,
    hint?: string,
  ): ReactNode => (
    <Field label={label} hint={hint}>
      <Select value={value} onChange={({ target }) => onChange(Number(target.value))}>
        {periods.slice(least).map(({ id, name }, offset) => (
          <option key={id} value={least + offset}>
            {name}
          </option>
        ))}
      </Select>
    </Field>
  );
  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button variant="primary" busy={take.isPending} onClick={submit}>
        {draft ? "Record and solve again" : "Record"}
      </Button>
    </>
  );
  return (
    <Dialog
      title="Record a leave"
      description={`They are excused from this year's minimums, and coverage stands.${draft ? ` The new draft differs from draft ${draft} as little as it can.` : ""}`}
      {...{ footer, onClose }}
    >
      <Field label="Resident">
        <Select value={person} onChange={({ target }) => setPerson(target.value)}>
          {people.map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </Select>
      </Field>
      <FieldRow>
        {blockField("First block away", first, setFirst)}
        {blockField("Last block away", Math.max(first, last), setLast, first)}
      </FieldRow>
      {draft && blockField("Others can be moved from", free, setFree, 0, "The blocks before it are locked.")}
      {published && published !== draft && (
        <Notice mood="warn">Residents are following draft {published}. Open it first to stay close to it.</Notice>
      )}
      {edits.done > 0 && (
        <Notice mood="warn">Your unsaved edits are not part of draft {draft}. Save them first to keep them.</Notice>
      )}
      <ErrorNote error={take.error} />
    </Dialog>
  );
}
