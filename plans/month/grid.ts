import type { Cell, Coverage, Grid, Mark, Period } from "../grid";
import { dayNumber, longDate, monthName, weekdayName, weekdayOf } from "../shared/dates";
import { tagsOf } from "../shared/names";
import { capital } from "../shared/words";
import { span, type Slot } from "./calendar";
import { choicesOf } from "./choices";
import type { Context } from "./context";
import { dutyRules } from "./duties";
import { isOwnDate, workingDates, type Resident } from "./residents";
import { scheduleOf } from "./schedule";
import { clockRange } from "./sentences";

export function gridOf(context: Context): Grid {
  const { calendar, names, shifts } = context;
  const residentIn = (cell: Cell): Resident | undefined => context.everyone[names.people.indexOf(cell.person)];
  let dutyMarks: ReturnType<typeof dutyMarker> | undefined;
  let staffing: Map<Slot, { min?: number; max?: number }> | undefined;

  return {
    people: context.residents.map((resident) => {
      const { id, name, person } = resident;
      return {
        id,
        name,
        email: person.email,
        tags: tagsOf(person),
        group: workingDates(resident),
        ...(person.share && { share: person.share }),
        ...(person.site && { site: person.site }),
      };
    }),
    periods: periodsOf(context),
    choices: choicesOf(shifts),
    several: true,
    marks(cell) {
      const [resident, day] = [residentIn(cell), dayNumber(cell.period)];
      if (!resident) return [];
      if (isOwnDate(resident, day)) return (dutyMarks ??= dutyMarker(context))(resident, day);
      const settled = resident.history
        .filter((slot) => slot.day === day)
        .map(({ shift }): Mark => ({
          kind: "history",
          says: `${context.shiftName(shift)}, settled last month`,
          choice: shifts[shift]!.id,
        }));
      return [{ kind: "away", says: "Not on this rotation" }, ...settled];
    },
    offers(cell) {
      const [resident, day] = [residentIn(cell), dayNumber(cell.period)];
      if (!resident || resident.index < 0 || !isOwnDate(resident, day)) return [];
      return calendar
        .on(day)
        .map(({ shift }) => [{ person: cell.person, period: cell.period, choice: shifts[shift]!.id }]);
    },
    coverage(entries) {
      const schedule = scheduleOf(context, entries);
      staffing ??= staffingOf(context);
      return calendar.slots.map((slot): Coverage => {
        const others = context.settled.get(slot)?.map(({ name }) => name);
        return {
          period: calendar.date(slot.day),
          choice: shifts[slot.shift]!.id,
          count: schedule.staff(slot).length + (others?.length ?? 0),
          ...staffing?.get(slot),
          ...(others && { others }),
        };
      });
    },
  };
}

function periodsOf({ calendar, month, days }: Context): Period[] {
  const sets = Object.keys(month.days ?? {}).map((name) => ({ name, holds: days([name])() }));
  return span(calendar.first, calendar.last).map((day) => {
    const date = calendar.date(day);
    const notes = sets.filter(({ holds }) => holds(day)).map(({ name }) => name);
    return {
      id: date,
      name: longDate(date),
      label: String(Number(date.slice(8))),
      above: weekdayName(date).charAt(0),
      section: monthName(date),
      from: date,
      to: date,
      quiet: weekdayOf(day) >= 5 || notes.some((name) => /holiday/i.test(name)),
      notes,
    };
  });
}

function dutyMarker(context: Context): (resident: Resident, day: number) => Mark[] {
  const duties = dutyRules(context).map(({ name, start, end, personal, attendance, heldFor }) => {
    const mark: Mark = {
      kind: "duty",
      says: `${capital(name)}, ${clockRange(start, end)}${attendance ? ", unless working" : ""}`,
      personal,
      ...(attendance && { optional: true }),
    };
    return { mark, heldFor };
  });
  return (resident, day) => duties.filter(({ heldFor }) => heldFor(resident)?.(day)).map(({ mark }) => mark);
}

/** The tightest bounds that hard `cover` rules put on each slot's whole staff. */
export function staffingOf(context: Context): Map<Slot, { min?: number; max?: number }> {
  const staffing = new Map<Slot, { min?: number; max?: number }>();
  const countsAll = new Map<unknown, boolean>();
  for (const { people, choices, min, max } of context.effects().flatMap((effects) => effects.staffing?.() ?? [])) {
    if (!countsAll.has(people))
      countsAll.set(
        people,
        context.residents.every((resident) => people.has(resident)),
      );
    for (const slot of choices) {
      const bounds = staffing.get(slot) ?? {};
      if (min && choices.length === 1) bounds.min = Math.max(bounds.min ?? 0, min);
      if (max !== undefined && countsAll.get(people)) bounds.max = Math.min(bounds.max ?? Infinity, max);
      staffing.set(slot, bounds);
    }
  }
  return staffing;
}
