import type { Traits } from "../planner";
import { ON_A_SERVICE } from "../shared/company";

export const traits: Traits = {
  personKind: "resident",
  duty: { one: "block", many: "blocks" },
  timed: false,
  fewerIsBetter: false,
  timeOff: false,
  swaps: false,
  shifts: false,
  weeklyRequests: false,
  company: ON_A_SERVICE,
};
