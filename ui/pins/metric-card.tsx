"use client";
import { useState, type ReactNode } from "react";
import { freshId, type Operation } from "@/plans/operations";
import type { MetricInfo, PinInfo } from "@/plans/planner";
import type { Pin } from "@/plans/problem";
import { chiefDenials } from "@/plans/review/compare";
import { holdOthers, oneBetter, pinImpact, pinnedValue, reachOf, type Reach } from "@/plans/review/pinning";
import { advantage, standing } from "@/plans/shared/standing";
import { figure } from "@/plans/shared/words";
import { useChangePlan, usePlan } from "../plan/plan-context";
import { DotPlot } from "../plots/dot-plot";
import { scaleOver } from "../plots/scale";
import { useBench } from "../workbench/bench";
import { IMBALANCE } from "./imbalance";
import { PinDialog } from "./pin-dialog";
import { PinLane } from "./pin-lane";
import type { PlanReach } from "./use-reach";

const ACTION =
  "min-h-8 rounded px-1.5 text-xs font-medium text-muted hover:bg-sunken hover:text-ink disabled:opacity-40 sm:min-h-6";
const boundsOf = ({ pin }: PinInfo): number[] => [pin.min, pin.max].filter((bound) => bound !== undefined);

/** One metric: its dots, its pins on the same axis, and how far it could go. */
export function MetricCard({ metric, reach }: { metric: MetricInfo; reach: PlanReach }): ReactNode {
  const { plan: current, revision } = usePlan();
  const { plan, entries, report, light } = useBench();
  const change = useChangePlan({ refetch: "plans" });
  const [editing, setEditing] = useState<Pin>();
  const tally = report?.metrics[metric.id];
  const each = tally?.each ?? {};
  const pins = current.pins.filter((info) => info.metric.id === metric.id);
  const best = reach.best?.[metric.id];
  const known = reach.known?.[metric.id];

  const flagged = new Set(
    pins.flatMap((info) => (tally && !info.pin.disabled ? pinImpact(current, report, info).people : [])),
  );
  const dots = plan.grid.people
    .filter(({ id }) => id in each)
    .map(({ id, name }) => ({ id, name, value: each[id]!, fair: tally?.fair?.[id], flagged: flagged.has(id) }));
  const eachPins = pins.filter(({ pin }) => pin.of === "each");
  const eachScale = scaleOver(
    [
      ...dots.flatMap(({ value, fair = value }) => [value, Math.max(0, fair)]),
      ...(metric.better === "low" ? [0, 2] : []),
      ...eachPins.flatMap(boundsOf),
    ],
    { margin: 1, ticks: 10 },
  );
  const blank = (id: string): Pin => ({ id, metric: metric.id, of: metric.people ? "each" : "total" });
  // Two people who drag the same empty lane at once are told, as for any one pin.
  const ghost: PinInfo = {
    id: "",
    says: metric.name,
    pin: blank(`pin-${metric.id}-${revision}`),
    metric,
    people: metric.people ?? [],
  };
  const lanes =
    tally && !pins.some(({ pin }) => pin.of === ghost.pin.of)
      ? [ghost, ...pins]
      : pins.toSorted((a, b) => a.pin.of.localeCompare(b.pin.of));

  const axisOf = (info: PinInfo): Pick<Parameters<typeof PinLane>[0], "scale" | "marks"> => {
    if (info.pin.of === "each") return { scale: eachScale };
    const value = tally && pinnedValue(plan, info, tally);
    const within = info.people.length === (metric.people?.length ?? 0) ? reachOf(metric, info.pin.of, best) : undefined;
    const marks = [
      ...(within === undefined ? [] : [{ value: within, says: `Within reach: ${figure(within)}`, reach: true }]),
      ...(value === undefined ? [] : [{ value, says: `This draft: ${figure(value)}` }]),
    ];
    return {
      marks,
      scale: scaleOver([0, ...marks.map((mark) => mark.value), ...boundsOf(info)], { margin: 2, ticks: 10 }),
    };
  };
  const action = (label: string, title: string, operations: Operation[]): ReactNode => (
    <button
      type="button"
      className={ACTION}
      title={title}
      aria-label={`${label}: ${metric.name}`}
      disabled={!operations.length || change.isPending}
      onClick={() => change.mutate({ operations })}
    >
      {label}
    </button>
  );
  const complete = report && current.metrics.every(({ id }) => id in report.metrics);

  return (
    <section aria-label={metric.name} className="border-b px-3 pt-2 pb-1 last:border-b-0">
      <div
        className="flex items-baseline gap-2"
        onPointerEnter={() => light(plan.behind(entries, metric.id))}
        onPointerLeave={() => light([])}
      >
        <h3 className="min-w-0 flex-1 truncate font-medium">{metric.name}</h3>
        <Standing metric={metric} />
      </div>
      {dots.length > 0 && (
        <div className="-mb-1.5 px-3 pt-0.5">
          <DotPlot
            dots={dots}
            scale={eachScale}
            label={`${metric.name}: from ${figure(Math.min(...Object.values(each)))} to ${figure(Math.max(...Object.values(each)))} each`}
            onPoint={(person) => light(person ? [{ person }, ...plan.behind(entries, metric.id, person)] : [])}
          />
        </div>
      )}
      {lanes.map((info) => (
        <PinLane
          key={info.id}
          info={info}
          {...axisOf(info)}
          report={report}
          reach={known}
          onEdit={() => setEditing(info.pin)}
        />
      ))}
      <div className="-mr-1.5 flex items-center">
        <BestLine metric={metric} best={best} />
        {complete &&
          action("One better", "Pin it one better than this draft", oneBetter(current, report, metric, best))}
        {complete &&
          action(
            "Hold the rest",
            "Pin every other metric where this draft has it",
            holdOthers(current, report, metric),
          )}
        <button
          type="button"
          className={`${ACTION} text-accent!`}
          aria-label={`Pin ${metric.name}`}
          onClick={() => setEditing(blank(freshId("pin")))}
        >
          Pin
        </button>
      </div>
      {editing && (
        <PinDialog metric={metric} pin={editing} report={report} reach={known} onClose={() => setEditing(undefined)} />
      )}
    </section>
  );
}

function BestLine({ metric, best }: { metric: MetricInfo; best: Reach | undefined }): ReactNode {
  const of = metric.better === "even" ? "imbalance" : "total";
  const value = reachOf(metric, of, best);
  const proved = best?.proved || (of === "imbalance" && value === 0);
  const title = `The best ${of} within reach under today's pins${proved ? ", proved" : " found so far, not proved"}`;
  return (
    <p className="min-w-0 flex-1 truncate text-xs text-muted" title={value === undefined ? undefined : title}>
      {value !== undefined && `Best ${figure(value)}${proved ? ", proved" : " so far"}`}
    </p>
  );
}

/** The metric's figure, and how edits have moved it. */
function Standing({ metric }: { metric: MetricInfo }): ReactNode {
  const { plan, report, saved, edits } = useBench();
  const tally = report?.metrics[metric.id];
  if (!tally) return null;
  const value = standing(plan, metric, tally);
  const before = edits.done ? saved?.report.metrics[metric.id] : undefined;
  const was = before && saved ? standing(saved.plan, metric, before) : value;
  const byChief = metric.id === "denied" ? chiefDenials(plan) : 0;
  return (
    <p className="shrink-0 text-xs text-muted tabular-nums" title={metric.better === "even" ? IMBALANCE : undefined}>
      {was !== value && (
        <span className={advantage(metric, value, was) > 0 ? "text-good" : "text-danger"}>was {figure(was)} · </span>
      )}
      {metric.better === "even" && `${figure(tally.total)} in all · imbalance `}
      <span className="text-sm font-semibold text-ink">{figure(value)}</span>
      {byChief > 0 && `, and ${byChief} by a chief`}
    </p>
  );
}
