"use client";
import { useMutation } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import { spanWords } from "@/plans/brief-words";
import { dateAt } from "@/plans/shared/dates";
import { blocksSays, type RecordedLeave } from "@/plans/year/leaves";
import { Button, Dialog, ErrorNote, Field, Notice, Select } from "../../kit";
import { usePlan } from "../../plan/plan-context";
import { FieldRow } from "../../setup";
import { useTRPC } from "../../shell/api";
import { useProgram } from "../../shell/program";
import { useBench } from "../../workbench/bench";
import { useYear } from "./use-year";

export type LeaveTask = { does: "record"; leave?: undefined } | { does: "change" | "cancel"; leave: RecordedLeave };

const VERBS = { record: "Record", change: "Change", cancel: "Cancel the leave" };
const EXCUSED = "They are told, and are excused from this year's minimums. Coverage stands.";
const BOUND = "They are told. The year's minimums bind them again, and requests that the leave denied are given back.";

interface LeaveFormProps {
  task: LeaveTask;
  draft: number | undefined;
  onClose(): void;
}

export function LeaveForm({ task: { does, leave }, draft, onClose }: LeaveFormProps): ReactNode {
  const { planId } = usePlan();
  const { plan, year } = useYear();
  const { people, periods } = plan.grid;
  const { timeZone } = useProgram();
  const { drafts, edits, locks, showResult } = useBench();
  const [begun] = useState(() => periods.filter(({ from }) => from <= dateAt(Date.now(), timeZone)).length);
  const placeOf = (block: string | undefined): number =>
    block === undefined ? Math.min(begun, periods.length - 1) : periods.findIndex(({ id }) => id === block);
  const [person, setPerson] = useState(leave?.person ?? people[0]!.id);
  const [first, setFirst] = useState(placeOf(leave?.blocks[0]));
  const [chosenLast, setLast] = useState(placeOf(leave?.blocks.at(-1)));
  const last = Math.max(first, chosenLast);
  const [chosenFree, setFree] = useState<number>();
  // Before the year begins nothing is past, but a leave is no reason to move the blocks ahead of it.
  const free = chosenFree ?? (begun || Math.min(first, leave ? placeOf(leave.blocks[0]) : first));
  const { takeLeave, cancelLeave } = useTRPC().years;
  const onSuccess = ({ runId }: { runId: string | null }): void => {
    if (runId) showResult(runId);
    onClose();
  };
  const take = useMutation(takeLeave.mutationOptions({ meta: { inline: true } }));
  const cancel = useMutation(cancelLeave.mutationOptions({ meta: { inline: true } }));
  const published = drafts.find((each) => each.published === "now")?.number;

  function submit(): void {
    const solving = { planId, draft, firstFree: periods[free]?.id, locked: locks.cells, lockedEntries: locks.entries };
    if (does === "cancel") cancel.mutate({ ...solving, id: leave.id }, { onSuccess });
    else
      take.mutate(
        { ...solving, id: leave?.id, person, from: periods[first]!.id, to: periods[last]!.id },
        { onSuccess },
      );
  }
  const blocksFrom = (least: number): ReactNode =>
    periods.slice(least).map(({ id, name }, offset) => (
      <option key={id} value={least + offset}>
        {name}
      </option>
    ));
  const name = people.find(({ id }) => id === person)?.name;
  const footer = (
    <>
      <Button onClick={onClose}>{does === "cancel" ? "Keep it" : "Cancel"}</Button>
      <Button variant="primary" busy={take.isPending || cancel.isPending} onClick={submit}>
        {draft ? `${VERBS[does]} and solve again` : VERBS[does]}
      </Button>
    </>
  );
  const titles = {
    record: "Record a leave",
    change: `Change ${name}'s leave`,
    cancel: `Cancel ${name}'s leave in ${leave && blocksSays(year, leave.blocks)}?`,
  };
  const near = draft ? ` The new draft differs from draft ${draft} as little as it can.` : "";
  return (
    <Dialog
      title={titles[does]}
      description={(does === "cancel" ? BOUND : EXCUSED) + near}
      footer={footer}
      onClose={onClose}
    >
      {!leave && (
        <Field label="Resident">
          <Select value={person} onChange={({ target }) => setPerson(target.value)}>
            {people.map((each) => (
              <option key={each.id} value={each.id}>
                {each.name}
              </option>
            ))}
          </Select>
        </Field>
      )}
      {does !== "cancel" && (
        <FieldRow>
          <Field label="First block away">
            <Select value={first} onChange={({ target }) => setFirst(Number(target.value))}>
              {blocksFrom(0)}
            </Select>
          </Field>
          <Field label="Last block away">
            <Select value={last} onChange={({ target }) => setLast(Number(target.value))}>
              {blocksFrom(first)}
            </Select>
          </Field>
        </FieldRow>
      )}
      {draft && (
        <Field label="Others can be moved from" hint="The blocks before it are locked.">
          <Select value={free} onChange={({ target }) => setFree(Number(target.value))}>
            {blocksFrom(0)}
            {begun === periods.length && <option value={begun}>No block: all have begun</option>}
          </Select>
        </Field>
      )}
      {draft && published && free < begun && (
        <Notice mood="warn">
          This lets the solve change {spanWords(periods.slice(free, begun))}, which people have already worked as
          published.
        </Notice>
      )}
      {published && published !== draft && (
        <Notice mood="warn">Draft {published} is the published one. Open it first to stay close to it.</Notice>
      )}
      {edits.done > 0 && (
        <Notice mood="warn">Your unsaved edits are not part of draft {draft}. Save them first to keep them.</Notice>
      )}
      <ErrorNote error={take.error ?? cancel.error} />
    </Dialog>
  );
}
