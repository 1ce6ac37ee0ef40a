import type { Period } from "../grid";
import { plannerOf } from "../index";
import type { Plan } from "../planner";
import type { Ask, RequestFields } from "./asking";

/* What a plan lets its people ask for. Apart from `asking.ts`, which residents' pages load without any planner. */

/** What a person could ask for in a period. A leave is recorded by a chief, and nothing can be had during one. */
export function choicesOffered(plan: Plan, person: string, period: string): string[] {
  if (plan.leaves?.().some((leave) => leave.person === person && leave.period === period)) return [];
  const leave = plannerOf(plan.kind).leaveChoice?.(plan.problem);
  const entries = plan.grid
    .offers({ person, period })
    .flat()
    .filter(({ choice }) => choice !== leave);
  return [...new Set(entries.filter((entry) => entry.period === period).map(({ choice }) => choice))];
}

/** The fields of the requests that an ask becomes, in the plan's own format, or why it cannot be made. */
export function requestFields(plan: Plan, person: string, ask: Ask): RequestFields {
  const { periods, choice } = ask;
  const chosen = plan.grid.periods.filter((period) => periods.includes(period.id));
  const [first, last] = [chosen[0], chosen.at(-1)];
  if (!first || !last || chosen.length < new Set(periods).size) {
    return `That ${plan.words.period.one} is not in this ${plan.words.plan.one}.`;
  }
  const isOffered = ({ id: period }: Period): boolean => choicesOffered(plan, person, period).includes(choice ?? "");
  return plannerOf(plan.kind).requestFields(plan, {
    person,
    ask,
    first,
    last,
    isOffered,
    each(fields) {
      const closed = chosen.find((period) => !isOffered(period));
      if (closed || !choice) return `That ${plan.words.choice.one} cannot be asked for in ${(closed ?? first).name}.`;
      return chosen.map((period) => fields(period, choice));
    },
  });
}

/** A resident's clinic days, or null where the plan has no use for them. */
export function clinicOf(plan: Plan, person: string): string[] | null {
  return plannerOf(plan.kind).clinicOf?.(plan.problem, person) ?? null;
}
