import { trainingOf } from "../month/setup/training";
import type { Problem } from "../problem";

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
