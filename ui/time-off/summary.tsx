"use client";
import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { counted } from "@/plans/shared/words";
import { Button, LinkButton, Notice, Spinner } from "../kit";
import { usePlan } from "../plan/plan-context";
import { RunProgress } from "../plan/run-progress";
import { unfinished } from "../plan/use-runs";
import { useTRPC } from "../shell/api";
import type { Board } from "./use-deciding";

function headline({ complete, free, total, tangles, run, suggestion }: Board): string {
  if (complete && !total) return "Every request was granted beforehand";
  if (complete && free === total)
    return total > 1 ? `All ${total} requests can be granted` : "The request can be granted";
  if (complete) return `${free} of ${counted(total, "request")} can be granted whatever you choose`;
  if (free < total) return `${free} of ${counted(total, "request")} are in no conflict found so far`;
  return !run || unfinished(run) || tangles.length || suggestion ? "Looking for requests that clash" : "No answer yet";
}

/** What needs no decision, and how much of the rest is known. */
export function Summary({ board, stillOpen }: { board: Board; stillOpen: boolean }): ReactNode {
  const { planId, plan, href } = usePlan();
  const study = useMutation(useTRPC().timeOff.study.mutationOptions());
  const { run, complete, tangles, impossible } = board;
  if (impossible) {
    const title = `This ${plan.words.plan.one} is impossible even with every undecided request denied`;
    return (
      <Notice mood="danger" title={title} actions={<LinkButton href={href}>Solve it to see the ways out</LinkButton>}>
        <p>{impossible.says}</p>
        <p>{impossible.arithmetic}</p>
      </Notice>
    );
  }
  const working = !run || unfinished(run);
  const unchecked = !complete && !working && !board.stale && !board.suggestion && !board.overGranted.length;
  const again = (
    <Button busy={study.isPending} onClick={() => study.mutate({ planId, again: true })}>
      Look again
    </Button>
  );
  const apart =
    tangles.length > 1 ? `${tangles.length} separate tangles are left to settle.` : "One tangle is left to settle.";
  return (
    <>
      <div className="flex min-h-12 flex-wrap items-center justify-between gap-3">
        <div>
          <h2 className="text-xl font-semibold tracking-tight">{headline(board)}</h2>
          <p className="text-muted">
            {tangles.length > 0 && apart} {stillOpen && "Requests are still open, so more may come."}
          </p>
        </div>
        {working &&
          (run ? (
            <RunProgress run={run} doing={run.listing ? "Finding conflicts" : "Checking your decisions"} />
          ) : (
            <Spinner />
          ))}
      </div>
      {!complete && run && !run.listing && !unchecked && (
        <Notice mood="warn" title="The lists are cut off">
          There are too many conflicts and options to list. Each decision is checked by solving, and the conflicts that
          remain appear as you go.
        </Notice>
      )}
      {unchecked && (
        <Notice mood="warn" title="The search ended before it could check these decisions" actions={again}>
          {run.error ?? "There may be more conflicts than are shown."}
        </Notice>
      )}
    </>
  );
}
