import type { Entry, GridPerson } from "../../grid";
import { breachKey } from "../../hard-rules";
import type { Breach } from "../../planner";
import { spanOf } from "../../published/times";
import { sumOf } from "../../shared/lists";
import { concernsOnly, type Judge, type Verdict } from "./judge";
import { applySwap, couldWork, type Shift } from "./swap";

export interface Cover {
  person: string;
  /** Each even metric that the shift adds to: what they have now, and their fair share of the total. */
  load: { name: string; has: number; share: number }[];
  /** How far over their fair shares they are, in such shifts. Lower is fairer. */
  over: number;
  /** What else the chief should weigh: pins that it breaks, and time off that they asked for. */
  cautions: string[];
  /** They are on backup when the shift starts. */
  backup?: boolean;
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
  const ownWishes = new Set(plan.requests.flatMap(({ id, person }) => (person === sick ? id : [])));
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
    const denied = report.denied.filter((id) => !before.denied.includes(id) && !ownWishes.has(id));
    return {
      person,
      ...(isBackupFor(judge, person, shift) && { backup: true }),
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

const standbyIn = ({ plan }: Judge): Set<string> =>
  new Set(plan.grid.choices.flatMap(({ id, standby }) => (standby ? id : [])));

/** Backup that belongs to one site is no backup for another's shift. */
function isBackupFor(judge: Judge, person: string, shift: Shift): boolean {
  const { plan, entries } = judge;
  const standby = standbyIn(judge);
  const siteOf = ({ choice }: Shift): string | undefined => plan.grid.choices.find(({ id }) => id === choice)?.site;
  const { start } = spanOf(plan.when({ person, period: shift.period, choice: shift.choice }), "UTC");
  return entries.some((entry) => {
    if (entry.person !== person || !standby.has(entry.choice)) return false;
    const [held, sites] = [spanOf(plan.when(entry), "UTC"), [siteOf(entry), siteOf(shift)]];
    return held.start <= start && start < held.end && (sites.includes(undefined) || sites[0] === sites[1]);
  });
}

/** For a plan with no even metric: all work, shared out by working dates and part time. */
function plainLoad(judge: Judge, person: string): Cover["load"][number] & { step: number } {
  const { plan } = judge;
  const { people } = plan.grid;
  const standby = standbyIn(judge);
  const entries = judge.entries.filter(({ choice }) => !standby.has(choice));
  const part = (one: GridPerson): number => (one.group || 1) * (one.share ?? 1);
  const share = (entries.length * part(people.find(({ id }) => id === person)!)) / sumOf(people.map(part));
  return {
    name: `Total ${plan.words.choice.many}`,
    has: entries.filter((e) => e.person === person).length,
    share,
    step: 1,
  };
}

/** Whoever is on backup comes first: that is what they are there for. */
export const fairestFirst = (covers: readonly Cover[]): Cover[] =>
  covers.toSorted(
    (a, b) => Number(!a.backup) - Number(!b.backup) || a.over - b.over || a.cautions.length - b.cautions.length,
  );
