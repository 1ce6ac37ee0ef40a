import type { Traits } from "../planner";

export const ON_A_SERVICE: Traits["company"] = {
  some: "Working with you",
  none: (site) => `Nobody else on this service is ${site ? `at ${site}` : "on"} then`,
};
