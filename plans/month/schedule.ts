import type { Entry } from "../grid";
import { dayNumber, longDate } from "../shared/dates";
import type { Finding } from "../shared/parts";
import { byStart, type Slot } from "./calendar";
import type { Context } from "./context";
import { isOwnDate, type Resident } from "./residents";

/** The checker's view of some entries. */
export interface Schedule {
  /** A resident's shifts in this month, in order of time. */
  of(resident: Resident): Slot[];
  /** The same, after their history. */
  withHistory(resident: Resident): Slot[];
  /** Those assigned to a slot. History is in `Context.settled`. */
  staff(slot: Slot): Resident[];
  /** Entries that no schedule may hold, whatever its rules. */
  misplaced: Finding[];
}

export function scheduleOf(context: Context, entries: readonly Entry[]): Schedule {
  const { calendar, names, everyone } = context;
  const own = context.residents.map((): Slot[] => []);
  const staff = new Map<Slot, Resident[]>();
  const misplaced: Finding[] = [];
  for (const { person, period, choice } of entries) {
    const resident = everyone[names.people.indexOf(person)];
    const [day, shift] = [dayNumber(period), names.shifts.indexOf(choice)];
    const refuse = (says: string): void => void misplaced.push({ says, spots: [{ person, period, choice }] });
    if (!resident || shift < 0 || !Number.isInteger(day)) {
      refuse("An assignment names a resident, date or shift that this month does not have");
      continue;
    }
    const slot = calendar.slot(day, shift);
    const others = staff.get(slot) ?? [];
    const works = (): string => `${resident.name} would work ${context.shiftName(shift)} on ${longDate(period)}`;
    if (resident.index < 0) refuse(`${works()}, but is not scheduled this month`);
    else if (day < calendar.first || day > calendar.last) refuse(`${works()}, which is outside this month`);
    else if (others.includes(resident)) refuse(`${works()} twice`);
    else {
      if (!isOwnDate(resident, day)) refuse(`${works()}, outside their own dates`);
      else if (slot.index < 0) refuse(`${works()}, when that shift does not run`);
      others.push(resident);
      staff.set(slot, others);
      own[resident.index]!.push(slot);
    }
  }
  for (const slots of own) slots.sort(byStart);
  const all = context.residents.map(({ history, index }) => [...history, ...own[index]!].sort(byStart));
  return {
    of: (resident) => own[resident.index]!,
    withHistory: (resident) => all[resident.index]!,
    staff: (slot) => staff.get(slot) ?? [],
    misplaced,
  };
}
