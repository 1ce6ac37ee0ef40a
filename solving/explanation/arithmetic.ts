import { supplying, type Barred, type Proof } from "@/engine/explain/proof";
import { picksUnder } from "@/engine/explain/rows";
import { BUILT_IN, type Row } from "@/engine/model/types";
import type { Entry } from "@/plans/grid";
import type { Compiled, Plan } from "@/plans/planner";
import { groupBy, sumOf } from "@/plans/shared/lists";
import { capital, counted, figure, listed } from "@/plans/shared/words";
import { periodWords, peopleWords, subjects, tagOf, unique } from "./naming";

/** What one row, or one pick, adds to its side of the sum. */
interface Share {
  id: string;
  person?: number;
  amount: number;
  row?: Row;
}

export interface Shortage {
  /** What is asked for: "61 night shifts need staffing". */
  needs: string;
  supply: number;
  /** The whole sum as a sentence, without its full stop. */
  says: string;
}

const SMALL = 1e-4;
/** Past this many clauses, a sum explains nothing. */
const MOST_CLAUSES = 6;

const totalOf = (shares: readonly Share[]): number => sumOf(shares.map(({ amount }) => amount));

/**
 * Reads a proof as demand against supply. Null where it is no plain count: where rows are asked for with different
 * multipliers, or say something other than "at least" and "at most" of a tally.
 */
export function shortageOf(plan: Plan, compiled: Compiled, proof: Proof, barred: Barred = []): Shortage | null {
  const { rows, picks } = compiled.model;
  const counting = proof.terms.filter(({ amount }) => Math.abs(amount) > SMALL);
  const asking = counting.filter(({ amount }) => amount > 0);
  const unit = asking[0]?.factor ?? 0;
  if (proof.spreads.length || unit <= 0 || asking.some(({ factor }) => Math.abs(factor / unit - 1) > SMALL))
    return null;
  if (
    counting.some(({ row, factor, amount }) => factor * amount < 0 || rows[row]!.sum.coefs.some((coef) => coef < 0))
  ) {
    return null;
  }

  const shares = counting.map(({ row, amount }): Share => ({
    ...rows[row]!.label,
    amount: amount / unit,
    row: rows[row],
  }));
  const demand = shares.filter(({ amount }) => amount > 0);
  const supply: Share[] = [
    ...shares.filter(({ amount }) => amount < 0).map((share) => ({ ...share, amount: -share.amount })),
    ...supplying(proof, barred).map(({ pick, yields }) => ({
      id: BUILT_IN,
      person: picks[pick]!.person,
      amount: yields / unit,
    })),
  ];
  const implied = totalOf(shares) - proof.need / unit;
  if (implied < -SMALL) return null;
  if (implied > SMALL) supply.push({ id: BUILT_IN, amount: implied });

  const requests = new Set(plan.requests.map(({ id }) => id));
  const [asks, gives] = [demand, supply].map((side) => [
    ...groupBy(side, ({ id }) => (requests.has(id) ? requests : id)).values(),
  ]) as [Share[][], Share[][]];
  if (asks.length + gives.length > MOST_CLAUSES) return null;
  const barring = unique(proof.terms.map(({ row }) => rows[row]!.label.id)).filter(
    (id) => id !== BUILT_IN && !shares.some((share) => share.id === id),
  );
  const needs = listed(asks.map((group) => askClause(plan, compiled, group)));
  const left = asks.length > 1 ? `${needs}: ${figure(totalOf(demand))} in all` : needs;
  const says = capital(left + (asks.length > 1 ? ". But " : ", and ") + giveClauses(plan, gives, barring));
  return { needs: left, supply: totalOf(supply), says };
}

function giveClauses(plan: Plan, gives: Share[][], barring: string[]): string {
  const after = listed(subjects(plan, barring));
  if (!gives.length) return after ? `after ${after} nobody is left` : "nobody is there for it";
  const clauses = gives.map((group) => {
    const { id } = group[0]!;
    const total = figure(totalOf(group));
    const each = perPerson(plan, group);
    const sum = (words: string): string => (gives.length > 1 ? `${words} (${total})` : `${words}: ${total}`);
    if (id !== BUILT_IN) {
      const rule = subjectOf(plan, group);
      if (!each) return `${rule} allows ${total}`;
      return each.several && each.same
        ? sum(`${rule} allows ${each.who} ${each.same} each`)
        : `${rule} allows ${each.who} ${total}`;
    }
    if (!each) return `there is room for ${total}`;
    return each.several && each.same
      ? sum(`${each.who} can take ${each.same} each`)
      : `${each.who} can take only ${total}`;
  });
  const inAll = gives.length > 1 ? `: ${figure(totalOf(gives.flat()))} in all` : "";
  return (after && `after ${after}, `) + listed(clauses) + inAll;
}

const subjectOf = (plan: Plan, group: Share[]): string =>
  plan.pins.some(({ id }) => id === group[0]!.id) ? "your pin" : subjects(plan, unique(group.map(({ id }) => id)))[0]!;

/** For shares that are each about one person: who they are, and the amount if it is the same for all. */
function perPerson(plan: Plan, group: Share[]): { who: string; several: boolean; same?: string } | null {
  if (group.some(({ person }) => person === undefined)) return null;
  const byPerson = groupBy(group, ({ person }) => person!);
  const amounts = unique([...byPerson.values()].map((own) => figure(totalOf(own))));
  const several = byPerson.size > 1;
  const who = several ? counted(byPerson.size, plan.words.person) : plan.grid.people[group[0]!.person!]!.name;
  return { who, several, same: amounts.length === 1 ? amounts[0] : undefined };
}

function askClause(plan: Plan, compiled: Compiled, group: Share[]): string {
  const { id, row } = group[0]!;
  const total = totalOf(group);
  const each = perPerson(plan, group);
  const isRule = plan.rules.some((rule) => rule.id === id);
  if (!each && isRule && row?.label.period !== undefined) return staffingClause(plan, compiled, group);
  if (id === BUILT_IN && each) return `${each.who} must fill ${counted(total, plan.words.period)}`;
  const rule = subjectOf(plan, group);
  if (plan.requests.some((request) => request.id === id))
    return `${rule} ${total > 1 ? "take" : "takes"} ${counted(total, "place")}`;
  if (each?.several && each.same) return `${rule} asks ${each.same} each of ${each.who} (${figure(total)})`;
  return `${rule} asks ${each ? `${figure(total)} of ${each.who}` : `for ${figure(total)}`}`;
}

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
    : `${counted(total, "place")} in ${tag ? `${tag} ${words.choice.many}` : (few ?? `the ${words.choice.many}`)}`;
  const kind = tagOf(
    people,
    grid.people.filter(({ id }) => present.has(id)),
  );
  const by =
    people.size === present.size ? "" : `by ${kind ? `${kind} ${words.person.many}` : peopleWords(plan, [...people])}`;
  return [what, total === 1 ? "needs" : "need", "staffing", by, periodWords(plan, periods)].filter(Boolean).join(" ");
}
