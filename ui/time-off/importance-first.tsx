"use client";
import { useMemo, type ReactNode } from "react";
import { set } from "@/plans/operations";
import { Switch } from "../kit";
import { useChangePlan, usePlan } from "../plan/plan-context";

const LABEL = "Importance comes first";

/** Turns `byImportance` on and off. A plan that is judged by a score has no such order. */
export function ImportanceFirst(): ReactNode {
  const { plan } = usePlan();
  const change = useChangePlan();
  const scored = useMemo(() => plan.check([]).score !== undefined, [plan]);
  if (scored) return null;
  const on = plan.problem.byImportance ?? false;
  return (
    <div className="flex items-start gap-3">
      <p className="min-w-0 flex-1 text-xs text-muted">
        <span className="block text-sm font-medium text-ink">{LABEL}</span>
        {on
          ? "Drafts deny the fewest essential requests, then the fewest important, then the fewest others."
          : "Drafts deny the fewest requests, however much each matters."}
      </p>
      <Switch
        label={LABEL}
        checked={on}
        disabled={change.isPending}
        onChange={(value) => change.mutate({ operations: [set("byImportance", value)] })}
      />
    </div>
  );
}
