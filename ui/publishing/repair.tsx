"use client";
import { skipToken, useMutation, useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import type { Entry } from "@/plans/grid";
import { counted } from "@/plans/shared/words";
import type { RepairCall } from "@/server/swaps/repair";
import { Button, Loaded, Notice, Spinner, toast } from "../kit";
import { unfinished, useRun } from "../plan/use-runs";
import { useTRPC } from "../shell/api";
import { AffectedList, Sentences } from "./affected-list";

interface RepairProps {
  call: RepairCall;
  onDone(): void;
  /** Shown where the search ends with nothing to publish. */
  lastResort: ReactNode;
}

export function Repair({ call, onDone, lastResort }: RepairProps): ReactNode {
  const trpc = useTRPC();
  const { planId } = call;
  const start = useMutation(trpc.publishing.startRepair.mutationOptions());
  const stop = useMutation(trpc.runs.stop.mutationOptions());
  const publish = useMutation(
    trpc.publishing.publishRepair.mutationOptions({
      onSuccess({ version }) {
        toast(`The repair is published as version ${version}.`);
        onDone();
      },
    }),
  );
  const runId = start.data?.runId;
  const run = useRun(runId, planId);
  const ended = runId && run && !unfinished(run);
  const query = useQuery(trpc.publishing.repair.queryOptions(ended ? { ...call, runId } : skipToken));
  const search = (label: string, avoid: Entry[] = [], seconds?: number): ReactNode => (
    <Button
      variant="primary"
      busy={start.isPending}
      onClick={() => start.mutate({ ...call, seconds, avoid: [...(start.variables?.avoid ?? []), ...avoid] })}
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
            {repair.status !== "none" && search("Search again")}
            {repair.status === "none" &&
              !repair.proved &&
              search("Search for longer", [], Math.min(600, 6 * run.seconds))}
            {repair.status === "none" && lastResort}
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
                <Notice mood="danger" title="It does not fit the schedule as it is now">
                  <Sentences lines={repair.blocks} />
                </Notice>
                {search("Find another", repair.avoid)}
                {lastResort}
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
