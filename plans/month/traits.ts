import type { Traits } from "../planner";
import { ON_A_SERVICE } from "../shared/company";

export const traits: Traits = {
  personKind: "resident",
  duty: { one: "shift", many: "shifts" },
  timed: true,
  fewerIsBetter: true,
  timeOff: true,
  swaps: true,
  shifts: true,
  weeklyRequests: false,
  company: ON_A_SERVICE,
};
