"use client";
import { useMutation } from "@tanstack/react-query";
import { useMemo, type ReactNode } from "react";
import { describeChanges, firstFew } from "@/plans/changes";
import { restorable } from "@/plans/review/go-back";
import { counted } from "@/plans/shared/words";
import { Button, Menu, MenuItem, Notice } from "../kit";
import { usePlan } from "../plan/plan-context";
import { useRun } from "../plan/use-runs";
import { plannerScreens } from "../planners";
import { useTRPC } from "../shell/api";
import { useBench } from "./bench";
import { Outcome } from "./outcome";

export function Notices(): ReactNode {
  const { plan, revision } = usePlan();
  const { entries, runs } = useBench();
  const { Notices: PlannerNotices } = plannerScreens[plan.kind];
  // The solver's explanation takes the place of the planner's rougher warnings.
  const run = useRun(runs[0]?.id);
  const explained = run?.revision === revision && !!run.found?.diagnosis;
  return (
    <div className="flex shrink-0 flex-col gap-2 overflow-y-auto empty:hidden lg:max-h-[45%]">
      <Outcome />
      {PlannerNotices && !explained && <PlannerNotices entries={entries} />}
    </div>
  );
}

/** What differs between the plan today and the draft on screen, with a way back. */
export function ChangedSince(): ReactNode {
  const { planId, plan, revision } = usePlan();
  const { saved, streaming } = useBench();
  const changes = useMemo(() => (saved ? describeChanges(saved.plan, plan) : []), [saved, plan]);
  const goBack = useMutation(useTRPC().plans.goBack.mutationOptions());
  if (!saved || streaming || !changes.length) return null;
  const back = (rules: boolean): void => goBack.mutate({ planId, base: revision, draft: saved.number, rules });
  const differ = restorable(saved.plan.problem, plan.problem);
  const stays = "Requests, people and the rest of the set-up stay as they are";
  const actions = (differ.pins || differ.rules) && (
    <Menu
      trigger={
        <Button size="sm" busy={goBack.isPending}>
          Go back
        </Button>
      }
    >
      {differ.pins && (
        <MenuItem hint={differ.rules ? "Rules stay as they are" : stays} onSelect={() => back(false)}>
          To the pins of draft {saved.number}
        </MenuItem>
      )}
      {differ.rules && (
        <MenuItem hint={stays} onSelect={() => back(true)}>
          To the {differ.pins && "pins and "}rules of draft {saved.number}
        </MenuItem>
      )}
    </Menu>
  );
  return (
    <Notice mood="neutral" actions={actions}>
      <span className="font-medium">
        {counted(changes.length, "change")} since draft {saved.number}:
      </span>{" "}
      {firstFew(changes, 3).join("; ")}.
    </Notice>
  );
}

export function Breaches(): ReactNode {
  const { report, light } = useBench();
  const [first, ...rest] = report?.broken ?? [];
  if (!first) return null;
  const line = ({ says, spots }: typeof first, index: number): ReactNode => (
    <li key={index} onPointerEnter={() => light(spots)} onPointerLeave={() => light([])}>
      {says}
    </li>
  );
  return (
    <Notice mood="danger">
      <ul aria-label="Breaches">{[first, ...rest.slice(0, 1)].map(line)}</ul>
      {rest.length > 1 && (
        <details>
          <summary className="font-medium">{rest.length - 1} more</summary>
          <ul>{rest.slice(1, 200).map(line)}</ul>
        </details>
      )}
    </Notice>
  );
}
