"use client";
import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from "react";
import { cellKey, type Entry } from "@/plans/grid";
import { describeAnchor } from "@/plans/review/anchors";
import { changedCells } from "@/plans/review/compare";
import { byId, groupBy } from "@/plans/shared/lists";
import { counted, listed } from "@/plans/shared/words";
import { cellOf } from "../grid/decor";
import { Button, Dialog, Notice, Spinner } from "../kit";
import { usePlan } from "../plan/plan-context";
import { RunProgress } from "../plan/run-progress";
import { unfinished, useRun } from "../plan/use-runs";
import { useBench } from "../workbench/bench";
import { Causes } from "../workbench/diagnosis";
import { useSolver } from "../workbench/use-solver";

/** The fewest changes that would give someone `wanted`, or the rules that forbid it. */
export function WhyNotDialog({ wanted, onClose }: { wanted: Entry[]; onClose(): void }): ReactNode {
  const { plan } = usePlan();
  const { entries, edits, light } = useBench();
  const { ask } = useSolver();
  const [runId, setRunId] = useState<string>();
  const asked = useRef(false);
  const askOnce = useEffectEvent(() => ask({ ask: { kind: "whyNot", wanted } }, setRunId));
  useEffect(() => {
    if (!asked.current) askOnce();
    asked.current = true;
  }, []);
  const run = useRun(runId);
  const found = run?.found?.entries;
  const [first] = wanted;
  const apply = (next: Entry[]): void => {
    edits.change(next);
    onClose();
  };
  return (
    <Dialog
      size="md"
      title={`Why not ${byId(plan.grid.choices).get(first?.choice ?? "")?.name} for ${describeAnchor(plan, first ?? {})}?`}
      onClose={onClose}
      footer={
        found && (
          <Button variant="primary" onClick={() => apply(found)}>
            Make these changes
          </Button>
        )
      }
    >
      {!run && <Spinner label="Asking" />}
      {run && unfinished(run) && <RunProgress run={run} doing="Looking for the fewest changes" />}
      {found && <Moves before={entries} after={found} proved={!!run.result?.proved} />}
      {run?.found?.diagnosis && (
        <Notice mood="danger" title="No schedule has it">
          <Causes diagnosis={run.found.diagnosis} light={light} />
        </Notice>
      )}
      {run && !unfinished(run) && !found && !run.found?.diagnosis && (
        <Notice mood="warn">{run.error ?? "No answer was found in time. It may still be possible."}</Notice>
      )}
    </Dialog>
  );
}

function Moves({ before, after, proved }: { before: Entry[]; after: Entry[]; proved: boolean }): ReactNode {
  const { plan } = usePlan();
  const choices = byId(plan.grid.choices);
  const [was, now] = [groupBy(before, cellKey), groupBy(after, cellKey)];
  const says = (entries: Entry[] = []): string =>
    listed(entries.map(({ choice }) => choices.get(choice)?.name ?? "")) || "free";
  const changed = [...changedCells(before, after)].sort();
  const denied = new Set(plan.check(before).denied);
  const newlyDenied = plan.check(after).denied.filter((id) => !denied.has(id));
  return (
    <>
      <p>
        It can be done within every rule and pin, by changing {counted(changed.length, "cell")}.{" "}
        {proved && "No way keeps more of this draft."}
      </p>
      <ul className="flex flex-col gap-1">
        {changed.map((key) => (
          <li key={key}>
            <span className="font-medium">{describeAnchor(plan, cellOf(key))}:</span> {says(now.get(key))}{" "}
            <span className="text-muted">(was {says(was.get(key))})</span>
          </li>
        ))}
      </ul>
      {newlyDenied.length > 0 && <Notice mood="warn">It would deny: {newlyDenied.map(plan.says).join("; ")}</Notice>}
    </>
  );
}
