import type { Budget } from "./budget";
import { favour } from "./favour";
import { settle } from "./model/evaluate";
import { TOLERANCE, type Model } from "./model/types";
import { limited, standingOn, type Aim } from "./optimise/aims";
import { roundDown } from "./steps";

/** A schedule on the trade-off between two aims. Low is better on both. */
export interface Corner {
  picks: number[];
  x: number;
  y: number;
  /** No schedule is better on one without being worse on the other. */
  proved: boolean;
}

export interface Tracing {
  model: Model;
  x: Aim;
  y: Aim;
  /** A valid schedule. */
  start: number[];
  seed: number;
  budget: Budget;
  onCorner?(corner: Corner): void;
}

/** More would crowd the plot, and each is a solve. */
const MOST_CORNERS = 12;

/** Finds the two ends, and then the best `y` under ever lower limits on `x`. Complete: no corner is missing. */
export async function traceFrontier(task: Tracing): Promise<{ corners: Corner[]; complete: boolean }> {
  const { model, x, y, seed, budget } = task;
  const found: Corner[] = [];
  const visit = async (within: Model, aims: Aim[], start: number[], parts: number): Promise<Corner> => {
    const { picks, proved } = await favour({
      model: within,
      aims,
      start,
      proving: true,
      seed,
      budget: budget.part(parts),
    });
    const values = settle(model, picks);
    const corner = { picks, proved, x: standingOn(x, values), y: standingOn(y, values) };
    if (!found.some((other) => covers(other, corner))) task.onCorner?.(corner);
    found.push(corner);
    return corner;
  };

  const left = await visit(model, [x, y], task.start, 4);
  let last = await visit(model, [y, x], left.picks, 3);
  const stride = Math.max(x.step, roundDown((last.x - left.x) / (MOST_CORNERS - 1) + x.step * 0.999, x.step));
  const hasRoom = (by: number): boolean => last.x - by > left.x + TOLERANCE && left.y - last.y > y.step + TOLERANCE;
  while (hasRoom(stride) && !budget.over()) {
    const toCome = Math.min((last.x - left.x) / stride, (left.y - last.y) / y.step) - 1;
    last = await visit(limited(model, x, last.x - stride), [y, x], left.picks, Math.max(1, toCome));
  }
  const corners = found
    .toSorted((a, b) => a.x - b.x || a.y - b.y || Number(b.proved) - Number(a.proved))
    .filter((corner, index, sorted) => !sorted.slice(0, index).some((other) => covers(other, corner)));
  return { corners, complete: found.every(({ proved }) => proved) && stride < 1.5 * x.step && !hasRoom(x.step) };
}

const covers = (a: Corner, b: Corner): boolean => a.x <= b.x + TOLERANCE && a.y <= b.y + TOLERANCE;
