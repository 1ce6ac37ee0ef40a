import type { Period } from "../grid";
import type { Dates } from "../month/setup/month-dates";
import type { Plan } from "../planner";
import type { Asking, RequestFields } from "../time-off/asking";
import type { YearProblem, YearRequest } from "./schema";

/* What a resident's own form can ask of a year, beyond one service in one block. A string is why it cannot be asked. */

type Fields = Omit<YearRequest, "id" | "person">;

/** The names of the services that allow days of leave. */
export const servicesWithLeave = ({ services = [] }: YearProblem): string[] =>
  services.filter(({ away }) => away).map(({ id, name }) => name || id);

function daysOfLeaveFields(plan: Plan<YearProblem>, person: string, { from, to }: Dates): Fields[] | string {
  const { periods } = plan.grid;
  if (!servicesWithLeave(plan.problem).length) return "No service in this year allows days of leave.";
  if (to < from) return "The last date must not be before the first.";
  const touched = periods.filter((block) => block.from <= to && from <= block.to);
  if (!touched.length || from < periods[0]!.from || to > periods.at(-1)!.to)
    return "Those dates are not all in this year.";
  const away = touched.find(({ id }) =>
    plan.leaves?.().some((leave) => leave.person === person && leave.period === id),
  );
  return away ? `A leave is already recorded for ${away.name}.` : [{ leave: true, from, to }];
}

/** One request, granted by the service in any of these blocks. */
function anyBlockFields({ grid }: Plan, service: string, among: readonly Period[]): Fields[] {
  const blocks = among.map(({ id }) => id);
  if (blocks.length === 1) return [{ block: blocks[0], service }];
  return [{ blocks: blocks.length === grid.periods.length ? [] : blocks, service }];
}

export function requestFields(
  plan: Plan<YearProblem>,
  { person, ask, first, last, isOffered, each }: Asking,
): RequestFields {
  if (ask.dates) return daysOfLeaveFields(plan, person, ask.dates);
  if (ask.anyOne && ask.choice) {
    const among = plan.grid.periods.filter(({ from }) => first.from <= from && from <= last.from);
    if (among.some(isOffered)) return anyBlockFields(plan, ask.choice, among);
  }
  return each(({ id }, service) => ({ block: id, service }));
}
