import type { Entry } from "../../grid";
import { Faults } from "../../shared/faults";
import { byId, groupBy } from "../../shared/lists";
import { capital } from "../../shared/words";
import type { Month, MonthMetric } from "..";
import { hoursOf, type Slot } from "../calendar";
import { choicesOf } from "../choices";
import { contextOf } from "../context";
import { isCountMetric } from "../metric-kinds/count";
import { isPatternMetric } from "../metric-kinds/pattern";
import { metricPart } from "../metrics";
import { finderOf } from "../occurrences";
import { scheduleOf } from "../schedule";
import { counterOf } from "../tally";
import { weekendsOf } from "../weekends";
import type { Definition } from "./metrics";
import type { Item } from "./types";

/** By a person's id in the month. */
export type Tallier = (person: string) => { value: number; items: Item[] };

/** Counts as the month's own metrics do, and keeps what was counted. `isCounted` says that an earlier month has a weekend. */
export function talliers(
  month: Month,
  entries: readonly Entry[],
  isCounted: (person: string, monday: number) => boolean,
): (definition: Definition) => Tallier {
  const context = contextOf(month, new Faults());
  const { calendar } = context;
  const [schedule, residents, choices] = [
    scheduleOf(context, entries),
    byId(context.residents),
    choicesOf(context.shifts),
  ];
  const weekendsIn = weekendsOf(month);
  const mondayOf = (slot: Slot): number => weekendsIn(slot)[0]!;
  const itemOf = (slots: Slot[], day = slots[0]!.day): Item => ({
    date: calendar.date(day),
    shifts: slots.map(({ shift }) => ({ name: choices[shift]!.name, tone: choices[shift]!.tone })),
  });

  return (bare) => {
    const definition: MonthMetric = { ...bare, id: "", better: "even" };
    if (isPatternMetric(definition)) {
      const finder = finderOf(context, definition, []);
      return (person) => {
        const resident = residents.get(person)!;
        const found = finder.find(resident, schedule.withHistory(resident)).sort((a, b) => a.day - b.day);
        const items = found.map(({ slots, day, pattern }) => {
          const steps = pattern.steps.map(({ offset, has }) => slots.find((slot) => has && slot.day === day + offset));
          const says = steps.map((slot) => (slot ? context.shiftName(slot.shift) : "a day off")).join(", then ");
          return { ...itemOf(slots, day), says: capital(says) };
        });
        return { value: items.length, items };
      };
    }
    if (!isCountMetric(definition)) {
      const { measure } = metricPart(definition, context, [], () => ({}));
      return (person) => ({ value: measure(schedule, residents.get(person)!.index).value, items: [] });
    }
    const counter = counterOf(context, definition, []);
    const weekends = definition.unit === "weekends";
    return (person) => {
      const resident = residents.get(person)!;
      const dates = counter.whole(resident);
      const slots = counter
        .counted(resident, schedule.of(resident), dates)
        .filter((slot) => !weekends || !isCounted(person, mondayOf(slot)));
      const items = weekends
        ? [...groupBy(slots, mondayOf).values()].map((own) => itemOf(own))
        : slots.map((slot) => ({ ...itemOf([slot]), hours: hoursOf(slot) }));
      return { value: counter.measure(resident, slots, dates, schedule.of(resident)), items };
    };
  };
}
