import type { Traits } from "../planner";

export const traits: Traits = {
  personKind: "resident",
  duty: { one: "block", many: "blocks" },
  timed: false,
  fewerIsBetter: false,
  timeOff: false,
  swaps: false,
};
