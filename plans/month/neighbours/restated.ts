import { BUILT_IN } from "@/engine/model/types";
import { entriesWithin } from "../../drafts";
import { entryKey } from "../../grid";
import { openMonth, type Month } from "..";
import { barRows, borrowRows } from "./borrow";
import type { Demand } from "./surroundings";

/** Pins are left out of every demand: each is about its own month. */
export const hardPart = (month: Month): Month => ({ ...month, pins: undefined, metrics: undefined });

/** The hard rules of the same month in another form: as it is now, or with its history brought up to date. */
export function restatedDemand(month: Month): Demand {
  const plan = openMonth(hardPart(month));
  return {
    check: (entries) => plan.check(entriesWithin(plan.grid, entries)).broken,
    says: (id) => ([...plan.rules, ...plan.requests].some((item) => item.id === id) ? plan.says(id) : undefined),
    rows(target) {
      const compiled = plan.compile();
      const possible = new Set(compiled.model.picks.flatMap((_, pick) => compiled.entriesOf(pick)).map(entryKey));
      const judged = new Set(entriesWithin(plan.grid, target.entries));
      return [
        ...borrowRows(plan, compiled, target, target),
        ...barRows(target, BUILT_IN, (entry) => judged.has(entry) && !possible.has(entryKey(entry))),
      ];
    },
  };
}
