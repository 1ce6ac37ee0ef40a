import { z } from "zod";
import type { Period } from "../grid";
import type { Plan } from "../planner";
import type { Request } from "../problem";
import { clock, date, id, text } from "../shared/schema";
import { traitsOf } from "../traits";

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

/** The fields of some requests, or why they cannot be made. */
export type RequestFields = Record<string, unknown>[] | string;

/** An ask whose periods are all in the plan, as its planner is given it. */
export interface Asking {
  person: string;
  ask: Ask;
  first: Period;
  last: Period;
  /** Whether they could ask for the ask's choice then. */
  isOffered(period: Period): boolean;
  /** One request for each period, provided that the choice is offered in all. */
  each(fields: (period: Period, choice: string) => Record<string, unknown>): RequestFields;
}

export const IMPORTANCE = { 1: "Would be nice", 2: "Important", 3: "Essential" } as const;

/** In a month people ask about dates, mostly to be off. Elsewhere they ask for a service or a room. */
export const asksForTimeOff = (plan: Pick<Plan, "kind">): boolean => traitsOf(plan.kind).timeOff;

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
