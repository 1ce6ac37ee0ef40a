import type { Constraint } from "../shared/parts";
import { clash } from "./calendar";
import { addCliques, addPastClashes, cliquesOf } from "./cliques";
import type { Context } from "./context";
import type { Schedule } from "./schedule";
import { slotName } from "./sentences";
import type { MonthVariables } from "./variables";

/** Nobody works two shifts that clash. The other built-in rules need no rows, because they have no picks. */
export function builtIn(context: Context): Constraint<Schedule, MonthVariables> {
  const { calendar, residents } = context;
  return {
    check(schedule) {
      const findings = [...schedule.misplaced];
      for (const resident of residents) {
        const slots = schedule.withHistory(resident);
        slots.forEach((a, at) => {
          for (let next = at + 1; next < slots.length && slots[next]!.start < a.end; next++) {
            const b = slots[next]!;
            if (!clash(a, b) || (resident.history.includes(a) && resident.history.includes(b))) continue;
            findings.push({
              says: `${resident.name} would work ${slotName(context, a)} and ${slotName(context, b)}, which overlap`,
              spots: context.spots(resident, [a, b]),
            });
          }
        });
      }
      return findings;
    },
    rows(v, add) {
      const cliques = cliquesOf(calendar.inOrder(), { until: (slot) => slot.end, wanted: clash, allowed: clash });
      for (const resident of residents) {
        addCliques(cliques, resident, v, add);
        if (v.openHistory) addPastClashes(calendar.slots, clash, resident, v, add);
        const spilling = resident.history.filter((past) => past.lastDay + 1 >= resident.first);
        if (v.openHistory || !spilling.length) continue;
        const blocked = calendar.slots.filter((slot) => spilling.some((past) => clash(past, slot)));
        add(v.logic.sum(v.picks(resident, blocked)), undefined, 0, v.about(resident, resident.first));
      }
    },
  };
}
