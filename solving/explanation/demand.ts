import { picksUnder } from "@/engine/explain/rows";
import { BUILT_IN, type Row } from "@/engine/model/types";
import type { Entry } from "@/plans/grid";
import type { Compiled, Noun, Plan } from "@/plans/planner";
import { groupBy, sumOf } from "@/plans/shared/lists";
import { counted, figure, listed, noun, uncapital } from "@/plans/shared/words";
import { LOCKS } from "../types";
import { peopleWords, periodWords, subjects, tagOf, unique } from "./naming";

/* The asking side of a sum, in words. */

/** What one row, or one pick, adds to its side of the sum. */
export interface Share {
  id: string;
  person?: number;
  amount: number;
  row?: Row;
}

/** The shares of one rule or pin, or of all requests, and what to call it. */
export interface Group {
  subject: string;
  /** Whether `subject` takes a verb in the plural. */
  plural: boolean;
  shares: Share[];
}

const MOST_SPELLED_OUT = 3;

export const totalOf = (shares: readonly Share[]): number => sumOf(shares.map(({ amount }) => amount));

/** `sole` is the only pin of the cause, which needs no name. */
export function groupsOf(plan: Plan, shares: Share[], sole?: string): Group[] {
  const requests = new Set(plan.requests.map(({ id }) => id));
  return [...groupBy(shares, ({ id }) => (requests.has(id) ? requests : id)).values()].map((own) => {
    const ids = unique(own.map(({ id }) => id));
    return {
      subject: ids[0] === sole ? "your pin" : subjects(plan, ids)[0]!,
      plural: ids.length > 1 || ids[0] === LOCKS,
      shares: own,
    };
  });
}

export const verb = ({ plural }: Group, stem: string): string => (plural ? stem : `${stem}s`);

/** For shares that are each about one person: who they are, and the amount if it is the same for several. */
export function perPerson(plan: Plan, shares: Share[]): { who: string; several: boolean; each?: number } | null {
  if (shares.some(({ person }) => person === undefined)) return null;
  const byPerson = groupBy(shares, ({ person }) => person!);
  const amounts = unique([...byPerson.values()].map((own) => figure(totalOf(own))));
  const several = byPerson.size > 1;
  const who = several ? counted(byPerson.size, plan.words.person) : plan.grid.people[shares[0]!.person!]!.name;
  return { who, several, each: several && amounts.length === 1 ? Number(amounts[0]) : undefined };
}

export const isStaffing = (plan: Plan, { shares }: Group): boolean =>
  plan.rules.some(({ id, loosening }) => id === shares[0]!.id && loosening.staffs);

/** The few assignments that a group asks for, where each of its rows can be met in only one way. */
export function forcedBy({ grid }: Plan, { model, entriesOf }: Compiled, { shares }: Group): Entry[] | null {
  if (shares.length > MOST_SPELLED_OUT) return null;
  const forced = shares.map(({ row, amount }) => {
    const period = grid.periods[row?.label.period ?? -1]?.id;
    const ways =
      row && period
        ? picksUnder(model, row.sum).flatMap((pick) => entriesOf(pick).filter((entry) => entry.period === period))
        : [];
    const [first] = ways;
    const sole = first && ways.every(({ person, choice }) => person === first.person && choice === first.choice);
    return sole && row?.label.person !== undefined && figure(amount) === "1" ? first : undefined;
  });
  return forced.every((entry) => entry !== undefined) ? forced : null;
}

export function demandClause(plan: Plan, compiled: Compiled, group: Group): string {
  const { shares } = group;
  if (isStaffing(plan, group)) return staffingClause(plan, compiled, shares);
  const total = totalOf(shares);
  const whom = perPerson(plan, shares);
  const { choice, period } = plan.words;
  const periods = unique(shares.map(({ row }) => plan.grid.periods[row?.label.period ?? -1]?.id));
  // The amount comes before it, and a second count would only confuse.
  const when = periodWords(plan, periods).replace(/^(on|in) \d+ \S+ (?=between )/, "");
  if (shares[0]!.id === BUILT_IN && whom) {
    if (total === 1 && when) return `${whom.who} needs a ${choice.one} ${when}`;
    return `${whom.who} ${whom.several ? "have" : "has"} ${counted(total, period)} to fill`;
  }
  const { subject } = group;
  const forced = forcedBy(plan, compiled, group);
  const requested = plan.requests.some(({ id }) => id === shares[0]!.id);
  // The assignments say whose the requests are.
  if (forced)
    return `${requested ? subject.split(" of ")[0] : subject} ${verb(group, "put")} ${assignments(plan, forced)}`;
  if (requested) return `${subject} ${verb(group, "call")} for ${counted(total, cellNoun(plan))} ${when}`.trim();

  const amount = (count: number): string => {
    const unit = unitOf(plan, compiled, shares, count);
    return unit ? counted(count, unit) : `a total of ${figure(count)}`;
  };
  const what = whom?.each
    ? `${amount(whom.each)} for each of ${whom.who}`
    : `${amount(total)}${whom ? ` for ${whom.who}` : ""}`;
  const inAll = whom?.each && `(${figure(total)} in all)`;
  return [subject, verb(group, "call"), "for", what, when, inAll].filter(Boolean).join(" ");
}

/** "Ben on 5p on Tuesday, Jan 5 and on 9a on Wednesday, Jan 6". */
function assignments(plan: Plan, entries: Entry[]): string {
  const { periods, choices } = plan.grid;
  const order = (entry: Entry): number => periods.findIndex(({ id }) => id === entry.period);
  const named = (own: Entry[]): string => {
    const { choice, amount } = own[0]!;
    const when = periodWords(
      plan,
      own.map(({ period }) => period),
    );
    return `${amount === undefined ? "on" : "in"} ${choices.find(({ id }) => id === choice)!.name} ${when}`;
  };
  const inOrder = entries.toSorted((a, b) => order(a) - order(b));
  const people = [...groupBy(inOrder, ({ person }) => person)].map(([person, own]) => ({
    person,
    work: listed([...groupBy(own, ({ choice }) => choice).values()].map(named)),
  }));
  const alike = [...groupBy(people, ({ work }) => work)];
  return listed(
    alike.map(
      ([work, own]) =>
        `${peopleWords(
          plan,
          own.map(({ person }) => person),
        )} ${work}`,
    ),
  );
}

/** What some rows count, where that is plain. */
function unitOf(plan: Plan, { model, entriesOf }: Compiled, shares: Share[], count: number): Noun | undefined {
  const metric = plan.pins.find(({ id }) => id === shares[0]!.id)?.metric.name;
  // A metric's name serves where it is in the plural, as in "4 night shifts".
  if (metric) return count !== 1 && /s\b/.test(metric) ? noun(uncapital(metric), uncapital(metric)) : undefined;
  const countsCells = ({ row }: Share): boolean =>
    row!.sum.vars.every(
      (pick, at) => pick < model.picks.length && [1, entriesOf(pick).length].includes(row!.sum.coefs[at]!),
    );
  const aboutOneCell = ({ row }: Share): boolean =>
    row!.min - row!.sum.constant === 1 && row!.label.period !== undefined;
  if (!shares.every((share) => countsCells(share) || aboutOneCell(share))) return undefined;
  return cellNoun(plan);
}

/** What one assignment is called: a shift, a block, a half-day. */
const cellNoun = ({ grid, words }: Plan): Noun => (grid.several ? words.choice : words.period);

/** "61 night shifts need staffing", "12 blocks of ICU need staffing by senior residents". */
function staffingClause(plan: Plan, { model, entriesOf }: Compiled, group: Share[]): string {
  const { grid, words } = plan;
  const total = totalOf(group);
  const periods = unique(group.map(({ row }) => grid.periods[row!.label.period!]?.id));
  const within = (entry: Entry): boolean => periods.includes(entry.period);
  const entries = group.flatMap(({ row }) => {
    const own = grid.periods[row!.label.period!]?.id;
    return picksUnder(model, row!.sum).flatMap((pick) => entriesOf(pick).filter(({ period }) => period === own));
  });
  const choices = new Set(entries.map(({ choice }) => choice));
  const people = new Set(entries.map(({ person }) => person));
  const others = model.picks.flatMap((_, pick) => entriesOf(pick).filter((e) => within(e) && choices.has(e.choice)));
  const present = new Set(others.map(({ person }) => person));

  const names = grid.choices.filter(({ id }) => choices.has(id)).map(({ name }) => name);
  const every = choices.size === grid.choices.length && choices.size > 1;
  const tag = every || choices.size < 2 ? undefined : tagOf(choices, grid.choices);
  const few =
    !every && names.length > 0 && names.length <= 3 ? listed(names, total < names.length ? "or" : "and") : undefined;
  const noun = total === 1 ? words.choice.one : words.choice.many;
  const what = grid.several
    ? `${figure(total)} ${tag ? `${tag} ${noun}` : few ? `${noun} (${few})` : noun}`
    : [counted(total, "place"), tag ? `${tag} ${words.choice.many}` : few].filter(Boolean).join(" in ");
  const kind = tagOf(
    people,
    grid.people.filter(({ id }) => present.has(id)),
  );
  const by =
    people.size === present.size ? "" : `by ${kind ? `${kind} ${words.person.many}` : peopleWords(plan, [...people])}`;
  return [what, total === 1 ? "needs" : "need", "staffing", by, periodWords(plan, periods)].filter(Boolean).join(" ");
}
