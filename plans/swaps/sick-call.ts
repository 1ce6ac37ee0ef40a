import type { Entry } from "../grid";
import type { Breach } from "../planner";
import { sumOf } from "../shared/lists";
import { breachKey, concernsOnly, type Judge, type Verdict } from "./judge";
import { applySwap, couldWork, type Shift } from "./swap";

export interface Cover {
  person: string;
  /** Each even metric that the shift adds to: what they have now, and their fair share of the total. */
  load: { name: string; has: number; share: number }[];
  /** How far over their fair shares they are, in such shifts. Lower is fairer. */
  over: number;
  /** What else the chief should weigh: pins that it breaks, and time off that they asked for. */
  cautions: string[];
}

/** Whoever is sick cannot help falling short, so a breach that is theirs alone stands in nobody's way. */
export const inTheWay = ({ rules }: Verdict, sick: string): Breach[] =>
  rules.filter((breach) => !concernsOnly(breach, sick));

/** Weighs one colleague for a sick person's shift: null when they cannot take it. No `sick` where they are in another month. */
export function coverWeigher(judge: Judge, sick: string | null, shift: Shift): (person: string) => Cover | null {
  const { plan, entries } = judge;
  const before = plan.check(entries);
  const known = new Set(before.broken.map(breachKey));
  const even = plan.metrics.flatMap((metric) => {
    const parts = sumOf((metric.people ?? []).map((person) => metric.share(person)));
    return metric.better === "even" && parts > 0 ? [{ metric, perPart: before.metrics[metric.id]!.total / parts }] : [];
  });
  const excused = (breach: Breach): boolean => sick !== null && concernsOnly(breach, sick);
  const givenTo = (person: string): Entry[] | null =>
    sick === null
      ? [...entries, { person, period: shift.period, choice: shift.choice }]
      : applySwap(entries, { from: sick, to: person, give: shift });
  return (person) => {
    const after = couldWork(plan, person, shift) && givenTo(person);
    if (!after || !judge.allows(after, [person], excused)) return null;
    const report = plan.check(after);
    const raised = even.flatMap(({ metric, perPart }) => {
      const has = before.metrics[metric.id]!.each?.[person] ?? 0;
      const step = (report.metrics[metric.id]!.each?.[person] ?? 0) - has;
      return step > 0 ? [{ name: metric.name, has, share: perPart * metric.share(person), step }] : [];
    });
    const load = raised.length ? raised : [plainLoad(judge, person)];
    const denied = report.denied.filter((id) => !before.denied.includes(id));
    return {
      person,
      load: load.map(({ name, has, share }) => ({ name, has, share })),
      over: sumOf(load.map(({ has, share, step }) => (has - share) / step)) / load.length,
      cautions: [
        ...denied.map((id) => `Asked for: ${plan.says(id)}`),
        ...report.broken
          .filter((breach) => !known.has(breachKey(breach)) && !excused(breach))
          .map(({ says }) => `Afterwards: ${says}`),
      ],
    };
  };
}

/** For a plan with no even metric: all entries, shared out by working dates. */
function plainLoad({ plan, entries }: Judge, person: string): Cover["load"][number] & { step: number } {
  const { people } = plan.grid;
  const part = (one: { group: number }): number => one.group || 1;
  const share = (entries.length * part(people.find(({ id }) => id === person)!)) / sumOf(people.map(part));
  return {
    name: `Total ${plan.words.choice.many}`,
    has: entries.filter((e) => e.person === person).length,
    share,
    step: 1,
  };
}

export const fairestFirst = (covers: readonly Cover[]): Cover[] =>
  covers.toSorted((a, b) => a.over - b.over || a.cautions.length - b.cautions.length);
