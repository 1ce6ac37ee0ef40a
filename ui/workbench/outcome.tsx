"use client";
import { useState, type ReactNode } from "react";
import { describeBrief } from "@/plans/brief-words";
import { uncapital } from "@/plans/shared/words";
import type { WayOut } from "@/solving/types";
import { Button, LinkButton, Notice, useStored } from "../kit";
import { useChangePlan, usePlan } from "../plan/plan-context";
import { useRun } from "../plan/use-runs";
import { useProgram } from "../shell/program";
import { showDraft, useBench } from "./bench";
import { Explanation } from "./explanation";
import { useSolver } from "./use-solver";

/** What the last solve has to say beyond a draft: impossible, out of time, failed, or alternatives to compare. */
export function Outcome(): ReactNode {
  const { planId, plan, revision, href } = usePlan();
  const { runs, light, draft } = useBench();
  const { user } = useProgram();
  const [openedAt] = useState(() => Date.now());
  const run = useRun(runs[0]?.id);
  const [dismissed, dismiss] = useStored<string>(`dismissed ${planId}`);
  const change = useChangePlan();
  const { again, starting } = useSolver();
  if (!run || run.id === dismissed || run.revision !== revision) return null;

  const take = ({ operations, release }: WayOut, why: string): void => {
    const solve = (): void => again(run.id, { release });
    if (!operations.length) return solve();
    // Not a callback of `mutate`, which is dropped if the workbench has gone by then.
    change.mutateAsync({ operations, why: why.slice(0, 1000), base: run.revision }).then(solve, () => undefined);
  };
  const brief = describeBrief(plan, run.brief);
  const colleague = run.authorId !== user.id && runs[0]?.author;
  const whose = colleague ? `${colleague}’s solve` : "This solve";
  const kept = brief && (
    <p className="mt-2 text-xs text-muted">
      {whose} was {uncapital(brief)}.
    </p>
  );
  const close = (
    <Button size="sm" variant="quiet" onClick={() => dismiss(run.id)}>
      Dismiss
    </Button>
  );
  if (run.found?.diagnosis) {
    return (
      <Notice mood="danger" title={`This ${plan.words.plan.one} is impossible as it stands`} actions={close}>
        <Explanation run={run} busy={change.isPending || starting} light={light} onWayOut={take} />
        {kept}
      </Notice>
    );
  }
  if (run.status === "failed") {
    return (
      <Notice mood="danger" title="The solve failed" actions={close}>
        {run.error} Nothing was changed.
      </Notice>
    );
  }
  if (run.result?.status === "unknown") {
    const longer = (
      <Button size="sm" onClick={() => again(run.id, { seconds: Math.min(600, run.seconds * 6) })}>
        Solve for longer
      </Button>
    );
    return (
      <Notice
        mood="warn"
        title={run.stopRequested ? "Stopped before a schedule was found" : "Time ran out before a schedule was found"}
        actions={
          <>
            {longer}
            {close}
          </>
        }
      >
        That does not mean that there is none.
        {kept}
      </Notice>
    );
  }
  const [made] = run.drafts;
  if (!made) return null;
  if (run.kind !== "alternatives") {
    const isNews = colleague && new Date(run.endedAt ?? 0).getTime() > openedAt;
    if (!isNews || draft?.number === made) return null;
    const open = (
      <Button
        size="sm"
        onClick={() => {
          showDraft(made);
          dismiss(run.id);
        }}
      >
        Open it
      </Button>
    );
    return (
      <Notice
        actions={
          <>
            {open}
            {close}
          </>
        }
      >
        {colleague} has solved draft {made}.
      </Notice>
    );
  }
  const compare = (
    <LinkButton
      size="sm"
      href={`${href}/compare?drafts=${[run.parent, ...run.drafts].filter(Boolean).slice(-4).join()}`}
    >
      Compare them
    </LinkButton>
  );
  return (
    <Notice
      actions={
        <>
          {compare}
          {close}
        </>
      }
    >
      Alternatives are ready, each named for what it is best at and what it gives up.
    </Notice>
  );
}
