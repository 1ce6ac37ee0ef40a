import type { Traits } from "../planner";

export const traits: Traits = {
  personKind: "surgeon",
  duty: { one: "half-day", many: "half-days" },
  timed: true,
  fewerIsBetter: false,
  timeOff: false,
  swaps: false,
  shifts: false,
  weeklyRequests: true,
  company: { some: "Also in the rooms then", none: () => "Nobody else has a room then" },
};
