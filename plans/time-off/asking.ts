import { z } from "zod";
import type { Period } from "../grid";
import { isMonth } from "../month";
import type { Month } from "../month/schema";
import type { Plan } from "../planner";
import type { Request } from "../problem";
import { clock, date, id, text } from "../shared/schema";
import { isYear } from "../year";
import { anyBlockFields, daysOfLeaveFields } from "../year/asking";
import { leaveService } from "../year/leaves";
import { wishFields } from "./wishes";

/** A request in the grid's own terms, as a form makes it. */
export const askSchema = z.object({
  /** For time off, the first and last date. Otherwise each period is a request of its own. */
  periods: z.array(id).min(1).max(60),
  choice: id.optional(),
  /** In a year: one request, granted by the choice in any block from the first of `periods` to the last. */
  anyOne: z.boolean().optional(),
  /** In a year: days of leave, in place of a choice. */
  dates: z.object({ from: date, to: date }).optional(),
  start: clock.optional(),
  end: clock.optional(),
  /** In a month: only these shifts, which must be one of the sheet's groups. */
  shifts: z.array(id).max(200).optional(),
  work: z.boolean().optional(),
  leave: z.boolean().optional(),
  reason: text.max(500, "must be at most 500 characters").optional(),
  importance: z.literal([1, 2, 3]).default(2),
});
export type Ask = z.infer<typeof askSchema>;

export const IMPORTANCE = { 1: "Would be nice", 2: "Important", 3: "Essential" } as const;

/** In a month people ask about dates, mostly to be off. Elsewhere they ask for a service or a room. */
export const asksForTimeOff = (plan: Pick<Plan, "kind">): boolean => plan.kind === "month";

/** What a person could ask for in a period. A leave is recorded by a chief, and nothing can be had during one. */
export function choicesOffered(plan: Plan, person: string, period: string): string[] {
  if (plan.leaves?.().some((leave) => leave.person === person && leave.period === period)) return [];
  const leave = isYear(plan) ? leaveService(plan.problem) : undefined;
  const entries = plan.grid
    .offers({ person, period })
    .flat()
    .filter(({ choice }) => choice !== leave);
  return [...new Set(entries.filter((entry) => entry.period === period).map(({ choice }) => choice))];
}

/** The fields of the requests that an ask becomes, in the plan's own format, or why it cannot be made. */
export function requestFields(plan: Plan, person: string, ask: Ask): Record<string, unknown>[] | string {
  const { periods, choice } = ask;
  const chosen = plan.grid.periods.filter((period) => periods.includes(period.id));
  const [first, last] = [chosen[0], chosen.at(-1)];
  if (!first || !last || chosen.length < new Set(periods).size) {
    return `That ${plan.words.period.one} is not in this ${plan.words.plan.one}.`;
  }
  if (isMonth(plan)) return wishFields(plan, person, ask, [first, last]);
  if (isYear(plan) && ask.dates) return daysOfLeaveFields(plan, person, ask.dates);
  const isOffered = ({ id: period }: Period): boolean => choicesOffered(plan, person, period).includes(choice ?? "");
  if (isYear(plan) && ask.anyOne && choice) {
    const among = plan.grid.periods.filter(({ from }) => first.from <= from && from <= last.from);
    if (among.some(isOffered)) return anyBlockFields(plan, choice, among);
  }
  const closed = chosen.find((period) => !isOffered(period));
  if (closed || !choice) return `That ${plan.words.choice.one} cannot be asked for in ${(closed ?? first).name}.`;
  return chosen.map((period): Record<string, string> =>
    plan.kind === "year"
      ? { block: period.id, service: choice }
      : { date: period.from, half: period.id.slice(period.from.length + 1), roomType: choice },
  );
}

/** What a request asks for, without who asks or why, so that two can be compared. */
function substanceOf(request: Partial<Request>): Record<string, unknown> {
  const { id: _id, person: _person, status: _status, reason: _reason, importance: _importance, ...fields } = request;
  return "to" in fields && "from" in fields && fields.to === fields.from ? { ...fields, to: undefined } : fields;
}

/** Equal for two requests in which one person asks for the same thing. */
export function requestKey(request: Omit<Request, "id">): string {
  const fields = Object.entries(substanceOf(request)).filter(([, value]) => value !== undefined);
  return JSON.stringify([request.person, fields.sort(([a], [b]) => (a < b ? -1 : 1))]);
}

/** The ids of requests that were entered on a resident's own sheet start with this. An import leaves those alone. */
export const OWN_PREFIX = "own";
export const isOwnRequest = (id: string): boolean => id.startsWith(`${OWN_PREFIX}-`);

/** A request's sentence without its author's name: "Off Jan 28 to 29". */
export function askedFor(plan: Plan, requestId: string): string {
  const { says = "", person } = plan.requests.find((request) => request.id === requestId) ?? {};
  const name = plan.grid.people.find((candidate) => candidate.id === person)?.name ?? "";
  const rest = says.startsWith(name) ? says.slice(name.length).trim() : says;
  return rest.charAt(0).toUpperCase() + rest.slice(1);
}

/** A resident's clinic days, or null where the plan has no use for them. */
export function clinicOf(plan: Plan, person: string): string[] | null {
  if (plan.kind !== "month") return null;
  const { people = [], rules = [], days } = plan.problem as Month;
  const used = rules.some((rule) => rule.days?.some((name) => name.replace(/^!/, "") === "clinic"));
  return people.find((candidate) => candidate.id === person)?.days?.clinic ?? (used ? (days?.clinic ?? []) : null);
}
