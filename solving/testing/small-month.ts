import { openValid } from "@/plans";
import type { Plan } from "@/plans/planner";

/** Four people, twelve dates from a Monday, and a day and a night to staff on each. */
export function smallMonth(fields: object = {}, moreRules: object[] = []): Plan {
  return openValid({
    ...{ format: "roundtable/month@1", timeZone: "UTC", from: "2027-02-01", to: "2027-02-12" },
    shifts: [
      { id: "day", start: "08:00", end: "16:00" },
      { id: "night", start: "15:00", end: "23:00" },
    ],
    people: [..."abcd"].map((id) => ({ id })),
    rules: [{ id: "staffed", kind: "cover", min: 1, max: 1 }, ...moreRules],
    ...fields,
  });
}
