/** What a hard `cover` rule asks of one period: `min` to `max` of `people` on `choices` between them. */
export interface Staffing<P, C> {
  people: ReadonlySet<P>;
  choices: readonly C[];
  min?: number;
  max?: number;
  /** Whether an exception lets this person exceed `max`. */
  excuses(person: P): boolean;
}

/**
 * The choices of one period in which its staffing leaves a person no place: there is a `max` of 0 for them, or
 * every place under a `max` is kept for others.
 */
export function withoutPlace<P, C>(staffing: readonly Staffing<P, C>[]): (person: P) => C[] {
  const caps = staffing.flatMap((cap) => {
    const { max } = cap;
    if (max === undefined) return [];
    const needs = staffing
      .filter(({ min, people }) => min && people.size < cap.people.size)
      .filter(({ choices }) => choices.every((choice) => cap.choices.includes(choice)))
      .filter(({ people }) => [...people].every((person) => cap.people.has(person)))
      .sort((a, b) => b.min! - a.min!);
    return needs.length || max < 1 ? [{ cap, max, needs }] : [];
  });
  return (person) =>
    caps.flatMap(({ cap, max, needs }) => {
      if (!cap.people.has(person)) return [];
      const kept = placesFor(needs.filter(({ people }) => !people.has(person)));
      return kept + 1 > max && !cap.excuses(person) ? cap.choices : [];
    });
}

/** Needs add up only where one assignment cannot meet two of them. */
function placesFor<P, C>(needs: readonly Staffing<P, C>[]): number {
  const apart: Staffing<P, C>[] = [];
  for (const need of needs) {
    const overlaps = ({ people, choices }: Staffing<P, C>): boolean =>
      choices.some((choice) => need.choices.includes(choice)) && [...people].some((one) => need.people.has(one));
    if (!apart.some(overlaps)) apart.push(need);
  }
  return apart.reduce((sum, { min = 0 }) => sum + Math.ceil(min), 0);
}
