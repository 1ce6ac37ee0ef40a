"use client";
import type { ReactNode } from "react";
import { figure } from "@/plans/shared/words";
import { Notice } from "../kit";
import { usePlan } from "../plan/plan-context";
import { useBench } from "../workbench/bench";
import { MetricCard } from "./metric-card";
import { useReach } from "./use-reach";

export function MetricsPanel(): ReactNode {
  const { plan } = usePlan();
  const reach = useReach();
  return (
    <>
      {reach.diagnosis && (
        <div className="sticky top-0 z-2 bg-surface p-2 text-xs">
          <Notice mood="warn" title="These pins and rules cannot all hold">
            Solve to see why, and the ways out.
          </Notice>
        </div>
      )}
      <Score />
      {plan.metrics.map((metric) => (
        <MetricCard key={metric.id} metric={metric} reach={reach} />
      ))}
      <Missed />
    </>
  );
}

function Score(): ReactNode {
  const { revision } = usePlan();
  const { report, draft, drafts, entries, saved } = useBench();
  const { score } = report ?? {};
  if (score === undefined) return null;
  // A bound holds for every schedule of its revision, hand edits too.
  const asSaved = entries === saved?.entries;
  const bounds = drafts.flatMap((other) =>
    other.revision === (asSaved ? draft?.revision : revision) ? (other.summary.bound ?? []) : [],
  );
  const bound = bounds.length && !report?.broken.length ? Math.min(...bounds) : undefined;
  const gap = bound === undefined ? undefined : Math.max(0, (100 * (bound - score)) / Math.max(1, Math.abs(bound)));
  return (
    <div className="border-b px-3 py-2">
      <p className="flex items-baseline justify-between font-medium">
        Score <span className="text-base font-semibold tabular-nums">{figure(score)}</span>
      </p>
      <p className="text-xs text-muted">
        {gap === 0
          ? "Proved the best possible."
          : gap !== undefined && `Within ${figure(gap)}% of the bound: no plan scores above ${figure(bound!)}.`}
      </p>
    </div>
  );
}

function Missed(): ReactNode {
  const { report, light } = useBench();
  if (!report?.missed.length) return null;
  return (
    <details className="px-3 py-2">
      <summary className="font-medium">Preferences not kept: {report.missed.length}</summary>
      <ul className="mt-1 flex flex-col gap-1 text-xs text-muted">
        {report.missed.slice(0, 100).map(({ says, spots }, index) => (
          <li key={index} onPointerEnter={() => light(spots)} onPointerLeave={() => light([])}>
            {says}
          </li>
        ))}
      </ul>
    </details>
  );
}
