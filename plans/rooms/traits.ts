import type { Traits } from "../planner";

export const traits: Traits = {
  personKind: "surgeon",
  duty: { one: "half-day", many: "half-days" },
  timed: true,
  fewerIsBetter: false,
  timeOff: false,
  swaps: false,
};
