"use client";
import { useMemo, useState, type ReactNode } from "react";
import { differing } from "@/plans/brief";
import { describeBrief, spanWords } from "@/plans/brief-words";
import type { Period } from "@/plans/grid";
import { addDays, longDate } from "@/plans/shared/dates";
import { counted } from "@/plans/shared/words";
import { Button, Checkbox, Dialog, Field, Notice, Select } from "../kit";
import { usePlan } from "../plan/plan-context";
import { unfinished, useRun } from "../plan/use-runs";
import { useBench } from "./bench";
import { PastChanges } from "./past-changes";

/** The periods that have begun, and that a solve from `before` on could change. */
const reopened = (periods: readonly Period[], before = "", today = ""): Period[] =>
  periods.filter(({ from }) => before <= from && from <= today);

/** What the solve under way keeps, or else what the next one will. */
export function BriefLine(): ReactNode {
  const { plan } = usePlan();
  const { brief, locks, entries, runs } = useBench();
  const [open, setOpen] = useState(false);
  const run = useRun(runs.findLast(unfinished)?.id);
  const elsewhere = useMemo(() => differing(locks.cells, locks.entries, entries).length, [locks, entries]);
  const past = spanWords(reopened(plan.grid.periods, brief.before, brief.today));
  const line = run ? (
    describeBrief(plan, run.brief)
  ) : (
    <>
      {brief.says && `${brief.says}. `}
      {past && <span className="font-medium text-warn">What has happened can change ({past}). </span>}
      <PastChanges />
      {elsewhere > 0 && (
        <span className="font-medium text-warn">
          {counted(elsewhere, { one: "locked cell holds", many: "locked cells hold" })} what another draft had.{" "}
        </span>
      )}
      <button type="button" className="link" aria-label="Change what a solve keeps" onClick={() => setOpen(true)}>
        Change
      </button>
    </>
  );
  return (
    <>
      <span data-brief>{line}</span>
      {open && <BriefDialog onClose={() => setOpen(false)} />}
    </>
  );
}

export function BriefDialog({ onClose }: { onClose(): void }): ReactNode {
  const { plan } = usePlan();
  const { brief, locks, draft } = useBench();
  const { periods } = plan.grid;
  const { today } = brief;
  const starts = periods.filter(({ from }, index) => from !== periods[index - 1]?.from);
  const end = addDays(periods.at(-1)!.to, 1);
  const [first, setFirst] = useState(starts.find(({ from }) => from >= (brief.before ?? ""))?.from ?? end);
  const [near, setNear] = useState(brief.near);
  const past = spanWords(reopened(periods, first, today));
  const usual = starts.find(({ from }) => from > (today ?? ""))?.from ?? end;
  const save = (): void => {
    brief.choose({
      before: first === usual ? undefined : first,
      movePast: past ? true : undefined,
      near: near === (today !== undefined) ? undefined : near,
    });
    onClose();
  };
  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button variant="primary" onClick={save}>
        {past ? "Let the past change" : "Save"}
      </Button>
    </>
  );
  return (
    <Dialog
      title="What a solve keeps"
      description="It holds for every solve, alternative and what-if that you start in this tab."
      footer={footer}
      onClose={onClose}
    >
      <Field
        label="Changes can start from"
        hint={
          today
            ? "Before it, what has begun stays as published, and the rest as in this draft."
            : "All before it stays as in this draft."
        }
      >
        <Select value={first} onChange={({ target }) => setFirst(target.value)}>
          {starts.map(({ id, name, from, to }) => (
            <option key={id} value={from}>
              {from === to ? longDate(from) : name}
              {today && from <= today && (to < today ? " (over)" : " (under way)")}
            </option>
          ))}
          {usual === end && <option value={end}>Nowhere: it has all begun</option>}
        </Select>
      </Field>
      {past && (
        <Notice mood="warn">
          People have already worked {past} as published. A solve could rewrite that, and once you publish it, their
          calendars and the audit would follow.
        </Notice>
      )}
      <Checkbox
        label={`Change as little of ${draft ? `draft ${draft.number}` : "the draft"} as possible`}
        checked={near}
        onChange={({ target }) => setNear(target.checked)}
      />
      <p className="text-muted">
        {locks.cells.length
          ? `${counted(locks.cells.length, { one: "locked cell keeps what it", many: "locked cells keep what they" })} held when locked, whichever draft is open.`
          : "To keep single cells, select them and press Lock."}
      </p>
    </Dialog>
  );
}
