"use client";
import { useMutation } from "@tanstack/react-query";
import { Spline } from "lucide-react";
import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { describeBrief } from "@/plans/brief-words";
import { uncapital } from "@/plans/shared/words";
import { listedStanding, summarise } from "@/plans/drafts";
import type { MetricInfo } from "@/plans/planner";
import { standingName } from "@/plans/review/compare";
import { Button, Card, Field, Notice, Select } from "../kit";
import { usePlan } from "../plan/plan-context";
import { RunProgress } from "../plan/run-progress";
import { draftTitle, useJudged, type ListedDraft } from "../plan/use-drafts";
import { unfinished, useRun, useRuns, type Run } from "../plan/use-runs";
import { Scatter, type Point } from "../plots/scatter";
import { useTRPC } from "../shell/api";
import { useBrief } from "../workbench/use-brief";

interface ChartProps {
  drafts: ListedDraft[];
  chosen: number[];
  onPick(draft: number): void;
}

/** A draft that release 0.1.0 stored has no imbalances in its summary, so it is fetched and measured. */
function useWithImbalances(drafts: ListedDraft[]): ListedDraft[] {
  const judged = useJudged(drafts.filter(({ summary }) => !summary.imbalances));
  return drafts.map((draft) => {
    const own = judged.find((each) => each?.number === draft.number);
    return own ? { ...draft, summary: summarise(own.plan, own.report) } : draft;
  });
}

/** Every draft on any two metrics, and the curve of what one costs in the other. */
export function DraftsChart({ drafts: listed, chosen, onPick }: ChartProps): ReactNode {
  const drafts = useWithImbalances(listed);
  const { planId, plan, revision, href } = usePlan();
  const [trpc, router] = [useTRPC(), useRouter()];
  const latest = useRun(useRuns("tradeOff", 1)?.[0]?.id);
  const [picked, pick] = useState<{ x: string; y: string }>();
  const start = useMutation(trpc.runs.start.mutationOptions());
  const brief = useBrief(chosen.at(-1));
  const open = useMutation(
    trpc.drafts.fromTradeOff.mutationOptions({ onSuccess: ({ draft }) => router.push(`${href}?draft=${draft}`) }),
  );
  const variety = (metric: MetricInfo): number =>
    new Set(drafts.map(({ summary }) => listedStanding(summary, metric))).size;
  const mostVaried = plan.metrics.toSorted((a, b) => variety(b) - variety(a));
  const metricOf = (id: string | undefined, otherwise: number) =>
    plan.metrics.find((metric) => metric.id === id) ?? mostVaried[otherwise] ?? plan.metrics[0]!;
  const axes = picked ?? latest?.axes;
  const [x, y] = [metricOf(axes?.x, 0), metricOf(axes?.y, 1)];
  const run = latest?.axes?.x === x.id && latest.axes.y === y.id && latest.revision === revision ? latest : undefined;

  const kept = run && describeBrief(plan, run.brief);

  const points: Point[] = [
    ...drafts.toReversed().flatMap((draft) => {
      const { broken } = draft.summary;
      const [left, up] = [x, y].map((metric) => listedStanding(draft.summary, metric));
      if (left === undefined || up === undefined) return [];
      const says = draftTitle(draft) + (broken ? " (breaks a rule)" : "");
      return {
        x: left,
        y: up,
        label: `${draft.number}${broken ? "!" : ""}`,
        says,
        strong: chosen.includes(draft.number),
        onPick: () => onPick(draft.number),
      };
    }),
    ...(run?.found?.points ?? []).map((point, index) => ({
      ...{ x: point.x, y: point.y, label: "+", says: "Open a draft at this point", onCurve: true },
      onPick: () => !open.isPending && open.mutate({ planId, runId: run!.id, point: index }),
    })),
  ];
  const picker = (axis: "x" | "y", label: string): ReactNode => (
    <Field label={label}>
      <Select value={{ x, y }[axis].id} onChange={({ target }) => pick({ x: x.id, y: y.id, [axis]: target.value })}>
        {plan.metrics.map((metric) => (
          <option key={metric.id} value={metric.id}>
            {standingName(metric)}
          </option>
        ))}
      </Select>
    </Field>
  );
  const labelOf = (metric: typeof x): string =>
    `${standingName(metric)}${metric.id === "denied" ? ", without a chief’s denials" : ""}: ${metric.better === "high" ? "higher" : "lower"} is better`;
  return (
    <Card title="All drafts on two metrics" description="Pick a draft to add it to the comparison.">
      <div className="flex flex-wrap items-end gap-3">
        {picker("x", "Across")}
        {picker("y", "Up")}
        {run && unfinished(run) ? (
          <RunProgress run={run} doing="Tracing the curve" />
        ) : (
          <Button
            icon={Spline}
            busy={start.isPending}
            disabled={x === y}
            onClick={() => start.mutate({ ...brief.input, planId, ask: { kind: "tradeOff", x: x.id, y: y.id } })}
          >
            Draw the trade-off curve
          </Button>
        )}
      </div>
      {run && !unfinished(run) && (
        <Notice mood="neutral">
          {curveSays(run)} {kept && `It was traced ${uncapital(kept)}.`}
        </Notice>
      )}
      <Scatter points={points} xLabel={labelOf(x)} yLabel={labelOf(y)} />
    </Card>
  );
}

function curveSays({ found, result, error }: Run): string {
  const count = found?.points?.length ?? 0;
  if (found?.diagnosis) return "Today's rules and pins cannot all hold, so there is no curve.";
  if (!count) return error ?? "No point was found in time.";
  const whole = result?.proved ? "" : " The search ended before the curve was proved whole.";
  return `${count === 1 ? "These two do not pull against each other: one point is best on both." : "The curve keeps today's pins."} Pick a + to open a draft there.${whole}`;
}
