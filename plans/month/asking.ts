import type { Period } from "../grid";
import type { Plan } from "../planner";
import type { Selector } from "../problem";
import { sameValue } from "../shared/equal";
import { Faults } from "../shared/faults";
import { catalogOf } from "../shared/names";
import { shiftsAt } from "./choices";
import type { Month, MonthRequest } from "./schema";

/* What can be asked of a month: time off, to be spared some shifts, to work, or leave. */

export type Wish = Pick<MonthRequest, "start" | "end" | "shifts" | "work" | "leave">;

export interface ShiftGroup {
  name: string;
  shifts: Selector;
}

/** The shifts that a request can be about: all the nights, then each by itself. */
export function shiftGroupsOf(month: Month): ShiftGroup[] {
  const nights = shiftsAt(month, "night", "call");
  const each = (month.shifts ?? []).map(({ id, name }) => ({ name: name || id, shifts: [id] }));
  const named = shiftsAt(month, "call") ? (shiftsAt(month, "night") ? "Nights and call" : "Call") : "Nights";
  if (!nights) return each;
  const first = each.find(({ shifts }) => sameValue(shifts, nights)) ?? { name: named, shifts: nights };
  return [first, ...each.filter((one) => one !== first)];
}

/** The first of these dates on which they could start none of `shifts`. */
function closedDate(
  { grid, problem }: Plan<Month>,
  person: string,
  dates: Period[],
  shifts?: Selector,
): Period | undefined {
  const { shifts: all = [], tags } = problem;
  const picked = catalogOf(all, "shift", tags, new Faults())
    .select(shifts)
    .map((at) => all[at]!);
  const wanted = new Set(picked.filter(({ standby }) => shifts || !standby).map(({ id }) => id));
  return dates.find(
    ({ id: period }) =>
      !grid
        .offers({ person, period })
        .flat()
        .some(({ choice }) => wanted.has(choice)),
  );
}

/** The fields of the request for a wish from `first` to `last`, or why it cannot be made. */
export function wishFields(
  plan: Plan<Month>,
  person: string,
  { start, end, work, leave, ...wish }: Wish,
  [first, last]: [Period, Period],
): Omit<MonthRequest, "id" | "person">[] | string {
  const shifts = wish.shifts?.length ? wish.shifts : undefined;
  if (leave && (work || shifts)) return "Leave is time away from every shift.";
  if ((leave || work) && (start || end)) return `${leave ? "Leave" : "A request to work"} is for whole dates.`;
  if (first === last && end !== undefined && end <= (start ?? "00:00")) return "The end must be after the start.";
  if (shifts && !shiftGroupsOf(plan.problem).some((group) => sameValue(group.shifts, shifts)))
    return "That shift is not in this month.";
  const dates = plan.grid.periods.filter(({ id }) => first.id <= id && id <= last.id);
  const closed = work && closedDate(plan, person, dates, shifts);
  if (closed) return `There is no ${shifts ? "such " : ""}shift to work on ${closed.name}.`;
  return [
    {
      from: first.id,
      ...(first !== last && { to: last.id }),
      ...(start && { start }),
      ...(end && { end }),
      ...(shifts && { shifts }),
      ...(work && { work }),
      ...(leave && { leave }),
    },
  ];
}

export function clinicOf({ people = [], rules = [], days }: Month, person: string): string[] | null {
  const used = rules.some((rule) => rule.days?.some((name) => name.replace(/^!/, "") === "clinic"));
  return people.find((candidate) => candidate.id === person)?.days?.clinic ?? (used ? (days?.clinic ?? []) : null);
}
