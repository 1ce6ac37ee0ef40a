"use client";
import { skipToken, useMutation, useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import type { Entry } from "@/plans/grid";
import { counted } from "@/plans/shared/words";
import type { Shift } from "@/plans/swaps/swap";
import { Button, Loaded, Notice, Spinner, toast } from "../kit";
import { usePlan } from "../plan/plan-context";
import { unfinished, useRun } from "../plan/use-runs";
import { useTRPC } from "../shell/api";
import { AffectedList, Sentences } from "./affected-list";

export function Repair({ person, missed }: { person: string; missed: Shift[] }): ReactNode {
  const trpc = useTRPC();
  const { planId } = usePlan();
  const call = { planId, person, missed };
  const start = useMutation(trpc.publishing.startRepair.mutationOptions());
  const stop = useMutation(trpc.runs.stop.mutationOptions());
  const publish = useMutation(
    trpc.publishing.publishRepair.mutationOptions({
      onSuccess: ({ version }) => toast(`The repair is published as version ${version}.`),
    }),
  );
  const runId = start.data?.runId;
  const run = useRun(runId);
  const ended = runId && run && !unfinished(run);
  const query = useQuery(trpc.publishing.repair.queryOptions(ended ? { ...call, runId } : skipToken));
  const search = (label: string, avoid: Entry[] = []): ReactNode => (
    <Button
      variant="primary"
      busy={start.isPending}
      onClick={() => start.mutate({ ...call, avoid: [...(start.variables?.avoid ?? []), ...avoid] })}
    >
      {label}
    </Button>
  );

  if (!runId) return search("Find the smallest repair");
  if (!ended) {
    return (
      <div className="flex items-center justify-between gap-3">
        <Spinner label="Looking for the fewest changes" />
        <Button busy={stop.isPending} onClick={() => stop.mutate({ planId, runId })}>
          Stop
        </Button>
      </div>
    );
  }
  return (
    <Loaded query={query}>
      {(repair) =>
        repair.status !== "found" ? (
          <>
            {"says" in repair && <Notice mood="warn">{repair.says}</Notice>}
            {search("Search again")}
          </>
        ) : (
          <>
            <p>
              <span className="font-semibold">It affects {counted(repair.affected.length, "resident")}.</span>{" "}
              {repair.proved
                ? "No repair keeps more of the published shifts."
                : "It is the smallest that was found in the time."}
            </p>
            <AffectedList affected={repair.affected} />
            {repair.pins.length > 0 && (
              <Notice mood="warn" title="Pins that it breaks">
                <Sentences lines={repair.pins} />
              </Notice>
            )}
            {repair.blocks.length > 0 ? (
              <>
                <Notice mood="danger" title="It clashes with a neighbouring month or a newer rule">
                  <Sentences lines={repair.blocks} />
                </Notice>
                {search("Find another", repair.avoid)}
              </>
            ) : (
              <Button variant="primary" busy={publish.isPending} onClick={() => publish.mutate({ ...call, runId })}>
                Publish this repair
              </Button>
            )}
          </>
        )
      }
    </Loaded>
  );
}
