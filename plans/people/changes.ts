import type { Month } from "../month";
import { withoutNames } from "../month/setup/references";
import { trainingOf } from "../month/setup/training";
import type { Plan } from "../planner";
import type { PlanKind, Problem } from "../problem";
import type { RoomsProblem } from "../rooms";
import { withoutSurgeons } from "../rooms/setup/names";
import type { YearProblem } from "../year";
import { withoutNames as yearWithout } from "../year/setup/names";

/** What the roster does to a plan of any kind. */

const WITHOUT: Record<PlanKind, (problem: Problem, ids: string[]) => Problem> = {
  month: (problem, people) => withoutNames(problem as Month, { people }),
  year: (problem, ids) => yearWithout(problem as YearProblem, "people", ids),
  rooms: (problem, ids) => withoutSurgeons(problem as RoomsProblem, ids),
};

/** The problem without these people, their requests, and whatever was about them alone. */
export const withoutPeople = ({ kind, problem }: Plan, ids: string[]): Problem => WITHOUT[kind](problem, ids);

/** `levels` is by id in the plan. A tag that nobody has any more is declared, so that a rule can still name it. */
export function withLevelTags(problem: Problem, levels: ReadonlyMap<string, string[]>): Problem {
  const dropped = new Set<string>();
  const people = problem.people?.map((person) => {
    const level = levels.get(person.id);
    if (!level) return person;
    const old = trainingOf(person).level;
    for (const tag of old) dropped.add(tag);
    return { ...person, tags: [...(person.tags ?? []).filter((tag) => !old.includes(tag)), ...level] };
  });
  const orphans = [...dropped].filter(
    (tag) => !problem.tags?.includes(tag) && !people?.some(({ tags }) => tags?.includes(tag)),
  );
  return { ...problem, people, ...(orphans.length > 0 && { tags: [...(problem.tags ?? []), ...orphans] }) };
}
