"use client";
import { useMutation } from "@tanstack/react-query";
import { Square } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import { Button, Spinner } from "../kit";
import { useTRPC } from "../shell/api";
import { usePlan } from "./plan-context";
import type { Run } from "./use-runs";

/** A run that has not ended: what it is doing, for how long, and a way to stop it. */
export function RunProgress({
  run,
  doing,
}: {
  run: Pick<Run, "id" | "status" | "seconds" | "stopRequested">;
  doing: string;
}): ReactNode {
  const { planId } = usePlan();
  const stop = useMutation(useTRPC().runs.stop.mutationOptions({ meta: { refetch: "runs" } }));
  const [elapsed, setElapsed] = useState(0);
  const running = run.status === "running";
  useEffect(() => {
    const began = Date.now();
    const timer = setInterval(() => setElapsed(running ? Math.floor((Date.now() - began) / 1000) : 0), 500);
    return () => clearInterval(timer);
  }, [run.id, running]);
  return (
    <div className="flex min-w-0 items-center gap-2">
      <Spinner label={running ? doing : "Waiting its turn"} />
      <span aria-hidden className="min-w-8 whitespace-nowrap text-muted tabular-nums">
        {elapsed > 0 && `${elapsed} s`}
      </span>
      <Button
        icon={Square}
        busy={stop.isPending || run.stopRequested}
        title="Stop, keeping the best so far"
        onClick={() => stop.mutate({ planId, runId: run.id })}
      >
        Stop
      </Button>
    </div>
  );
}
