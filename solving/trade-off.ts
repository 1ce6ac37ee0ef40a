import { Budget } from "@/engine/budget";
import { traceFrontier, type Corner } from "@/engine/frontier";
import { metricAim } from "@/engine/optimise/aims";
import type { Entry } from "@/plans/grid";
import type { Plan } from "@/plans/planner";
import { standing } from "@/plans/shared/standing";
import { checkedSchedule } from "./picks";
import { startingPoint } from "./starting-point";
import type { Control, Impossible, TradeOffPoint, Unknown } from "./types";

export interface TradeOffOptions extends Control {
  /** Metric ids. */
  x: string;
  y: string;
  from?: Entry[];
  /** Hears of each point as it is found. One that is not proved may be beaten later, and then is not in the result. */
  onPoint?(point: TradeOffPoint): void;
}

/** The points run from the best `x` to the best `y`. */
export type TradeOffResult = { status: "solved"; points: TradeOffPoint[]; complete: boolean } | Impossible | Unknown;

/** The drafts on which neither of two metrics can get better without the other getting worse, under the pins. */
export async function traceTradeOff(plan: Plan, options: TradeOffOptions): Promise<TradeOffResult> {
  const { seed, onPoint } = options;
  const budget = new Budget(options.seconds, options.stopped);
  const compiled = plan.compile();
  const { model } = compiled;
  const axis = (id: string) => {
    const index = plan.metrics.findIndex((metric) => metric.id === id);
    if (index < 0) throw new Error(`No metric is called "${id}"`);
    return { metric: plan.metrics[index]!, aim: metricAim(model.metrics[index]!) };
  };
  const [x, y] = [axis(options.x), axis(options.y)];
  const pointOf = ({ picks, proved }: Corner): TradeOffPoint => {
    const schedule = checkedSchedule(plan, compiled, picks);
    const along = ({ metric }: typeof x): number => standing(plan, metric, schedule.report.metrics[metric.id]!);
    return { ...schedule, x: along(x), y: along(y), proved };
  };

  const start = await startingPoint(plan, compiled, options, budget);
  if (start.status !== "solved") return start;
  const { corners, complete } = await traceFrontier({
    ...{ model, x: x.aim, y: y.aim, start: start.picks, seed, budget },
    onCorner: onPoint && ((corner) => onPoint(pointOf(corner))),
  });
  return { status: "solved", points: corners.map(pointOf), complete };
}
