"use client";
import { useMutation } from "@tanstack/react-query";
import type { ComponentProps, ReactNode } from "react";
import { explanationPurpose } from "@/plans/drafts";
import { counted } from "@/plans/shared/words";
import type { Diagnosis } from "@/solving/types";
import { Button, Spinner } from "../kit";
import { usePlan } from "../plan/plan-context";
import { unfinished, useRun, useRuns, type Run } from "../plan/use-runs";
import { useTRPC } from "../shell/api";
import { Causes } from "./diagnosis";

type ExplanationProps = { run: Run } & Pick<ComponentProps<typeof Causes>, "busy" | "light" | "onWayOut">;

/** Why a solve found the plan impossible, at its best so far: the solve's own answer, or the one from the background. */
export function Explanation({ run, ...rest }: ExplanationProps): ReactNode {
  const { planId } = usePlan();
  const [later] = useRuns(explanationPurpose(run.id), 1) ?? [];
  const diagnosis = useRun(later?.id)?.found?.diagnosis ?? run.found?.diagnosis;
  const stop = useMutation(useTRPC().runs.stop.mutationOptions());
  if (!diagnosis) return null;
  const improving = later && unfinished(later) && !later.stopRequested ? later : undefined;
  const short = !unfinished(run) && diagnosis.some((each) => each.unfinished ?? !each.cause.minimal);
  const lacking = diagnosis.every(({ cause }) => cause.minimal)
    ? "there may be other causes or milder ways out"
    : "some of the rules listed may play no part";
  return (
    <div className="flex flex-col gap-2">
      <Since since={diagnosis[0]?.since} />
      {short && (
        <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
          <p>
            {run.stopRequested ? "This explanation was stopped early" : "This explanation ran out of time"}, so{" "}
            {lacking}.
          </p>
          {improving && (
            <>
              <Spinner label="Looking for a better one" />
              <Button size="sm" variant="quiet" onClick={() => stop.mutate({ planId, runId: improving.id })}>
                Stop looking
              </Button>
            </>
          )}
        </div>
      )}
      <Causes diagnosis={diagnosis} searching={unfinished(run)} explained {...rest} />
    </div>
  );
}

function Since({ since }: Pick<Diagnosis[number], "since">): ReactNode {
  if (!since) return null;
  const { draft, changes, others } = since;
  return (
    <div>
      Since draft {draft}, the last that solved:{" "}
      <ul aria-label="What changed" className="inline font-medium">
        {changes.map((says, at) => (
          <li key={at} className="inline after:content-[';_'] last:after:content-['.']">
            {says}
          </li>
        ))}
      </ul>
      {others > 0 && <span className="text-muted"> That draft still fits {counted(others, "other change")}.</span>}
    </div>
  );
}
