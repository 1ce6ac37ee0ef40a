import type { Traits } from "../planner";

export const traits: Traits = {
  personKind: "resident",
  duty: { one: "shift", many: "shifts" },
  timed: true,
  fewerIsBetter: true,
  timeOff: true,
  swaps: true,
};
