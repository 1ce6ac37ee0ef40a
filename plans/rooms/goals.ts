import type { RoomsProblem } from "./schema";

export const GOALS = ["granted", "extraRooms", "weekly", "biweekly"] as const;
export type Goal = (typeof GOALS)[number];
export type Weights = Record<Goal, number>;

export const GOAL_NAMES: Record<Goal, string> = {
  granted: "Preferred half-days",
  extraRooms: "Extra rooms",
  weekly: "Weekly patterns",
  biweekly: "Bi-weekly patterns",
};

export const DEFAULT_WEIGHTS: Weights = { granted: 1, extraRooms: 1, weekly: 5, biweekly: 1 };

/** A goal that `weights` leaves out counts for nothing; a plan with no `weights` at all has the defaults. */
export function weightsOf({ weights }: Pick<RoomsProblem, "weights">): Weights {
  if (!weights) return DEFAULT_WEIGHTS;
  const { granted = 0, extraRooms = 0, weekly = 0, biweekly = 0 } = weights;
  return { granted, extraRooms, weekly, biweekly };
}

const LEVELS = [1, 5, 25, 125];

/**
 * The thirty weightings of Lemay's Table 2.1, in its order: every mix of the levels in which at least one goal
 * has the lowest, with a weekly pattern always worth five bi-weekly ones.
 */
export const WEIGHTINGS: readonly Weights[] = LEVELS.flatMap((extraRooms) =>
  LEVELS.flatMap((granted) =>
    LEVELS.slice(0, 3)
      .filter((biweekly) => Math.min(extraRooms, granted, biweekly) === 1)
      .map((biweekly) => ({ granted, extraRooms, weekly: 5 * biweekly, biweekly })),
  ),
);
