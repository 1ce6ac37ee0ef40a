import type { Literal } from "@/engine/model/types";
import { groupBy, span } from "../../shared/lists";
import type { Slot } from "../calendar";
import type { Resident } from "../residents";
import { candidates, startsIn, type Selection, type UnitCounter } from "./unit";

/** A stretch of consecutive dates with such a shift counts where its first date does. */
export function runsCounter(selection: Selection): UnitCounter {
  const datesWorked = (resident: Resident, worked: readonly Slot[]): Set<number> => {
    const slots = [...resident.history, ...worked].filter(selection.selects(resident, worked));
    return new Set([...slots, ...selection.duties(resident)].map(({ day }) => day));
  };
  const measure: UnitCounter["measure"] = (resident, counted, dates, worked) => {
    const [starts, days] = [startsIn(selection, resident, dates), datesWorked(resident, worked)];
    const duties = selection.duties(resident).filter((duty) => starts(duty) && !days.has(duty.day - 1));
    return new Set([...counted, ...duties].map(({ day }) => day)).size;
  };
  const counts: UnitCounter["counts"] = (resident, dates, worked) => {
    const [starts, days] = [startsIn(selection, resident, dates), datesWorked(resident, worked)];
    return (slot) => starts(slot) && !days.has(slot.day - 1);
  };

  return {
    counts,
    measure,
    sum(v, resident, dates, settled) {
      const { logic } = v;
      const around = { from: dates.from - 1, to: dates.to };
      const { slots } = candidates(selection, v, resident, around, resident.history, ({ day }) => day >= around.from);
      const byDay = groupBy(slots, ({ day }) => day);
      const dutyDays = new Set(selection.duties(resident).map(({ day }) => day));
      const works = (day: number): Literal =>
        logic.any((byDay.get(day) ?? []).map((slot) => selection.has(v, resident, slot)));
      const fresh = (day: number): Literal => (dutyDays.has(day - 1) ? logic.no : ~works(day - 1));

      const days = span(dates.from, dates.to).filter(selection.days(resident));
      const counted = (day: number): Literal => (day >= resident.first || settled.length ? works(day) : logic.no);
      const begins = days.map((day) => logic.all([dutyDays.has(day) ? logic.yes : counted(day), fresh(day)]));
      const picks = days.filter((day) => day >= resident.first).map((day) => logic.all([works(day), fresh(day)]));
      const past = settled.filter(selection.selects(resident, [])).filter(counts(resident, dates, []));
      return { sum: logic.sum(begins), picks, idle: measure(resident, past, dates, []) };
    },
  };
}
