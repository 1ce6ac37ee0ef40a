import { supplying, type Barred, type Proof } from "@/engine/explain/proof";
import { BUILT_IN } from "@/engine/model/types";
import type { Entry, Spot } from "@/plans/grid";
import type { Compiled, Plan } from "@/plans/planner";
import { capital, figure, listed } from "@/plans/shared/words";
import { LOCKS, PAST } from "../types";
import {
  demandClause,
  forcedBy,
  groupsOf,
  isStaffing,
  perPerson,
  totalOf,
  verb,
  type Group,
  type Share,
} from "./demand";
import { subjects, unique } from "./naming";

export interface Shortage {
  /** What is asked for: "61 night shifts need staffing". */
  needs: string;
  /** How much of that can be had: "only 58 can be filled", "that is not possible". */
  left: string;
  /** The whole sum as a sentence, without its full stop. */
  says: string;
}

const SMALL = 1e-4;
/** Past this many clauses, a sum explains nothing. */
const MOST_CLAUSES = 6;

const isWhole = (amount: number): boolean => Math.abs(amount - Math.round(amount)) < 10 * SMALL;

/**
 * Reads a proof as demand against supply. Null where it is no plain count: where rows are asked for with different
 * multipliers, or say something other than "at least" and "at most" of a tally. `members` are those of the cause, of which
 * some may shape the sum without adding to it.
 */
export function shortageOf(
  plan: Plan,
  compiled: Compiled,
  proof: Proof,
  barred: Barred = [],
  members: readonly string[] = [],
): Shortage | null {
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

  const involved = unique([...proof.terms.map(({ row }) => rows[row]!.label.id), ...members]);
  const pins = plan.pins.filter(({ id }) => involved.includes(id));
  const sole = members.length && pins.length === 1 ? pins[0]!.id : undefined;
  const [asks, gives] = [groupsOf(plan, demand, sole), groupsOf(plan, supply, sole)];
  // Parts of a shift from several rules, or cells to fill added to what a rule asks, are nothing that anyone can check.
  const fractions = gives.some((group) => !isWhole(totalOf(group.shares)));
  const mixed = asks.length > 1 && demand.some(({ id }) => id === BUILT_IN);
  if (asks.length + gives.length > MOST_CLAUSES || (fractions && gives.length > 1) || mixed) return null;

  const clauses = listed(asks.map((group) => demandClause(plan, compiled, group)));
  const staffing = asks.every((group) => isStaffing(plan, group));
  const each = staffing ? [null] : asks.map((group) => forcedBy(plan, compiled, group));
  const forced = each.includes(null) ? null : each.flatMap((own) => own ?? []);
  // Nor can places to staff be added to one person's leave, or the locks to what has happened.
  const unlike = asks.some((group) => isStaffing(plan, group)) && each.some(Boolean);
  if (unlike || [LOCKS, PAST].every((id) => demand.some((share) => share.id === id))) return null;
  const summed = asks.length > 1 && !forced;
  const needs = summed ? `${clauses}: ${figure(totalOf(demand))} in all` : clauses;
  const most = Math.floor(totalOf(supply) + 10 * SMALL);
  const left = leftClause(staffing, totalOf(demand), forced ? 0 : most);
  const ending = (rest: string): Shortage => ({
    needs,
    left,
    says: capital(needs + (summed ? ". But " : ", and ") + rest),
  });

  const others = involved.filter((id) => id !== BUILT_IN && !demand.some((share) => share.id === id));
  const breach = forced && breachOf(plan, forced, others);
  if (breach) return { needs, left, says: `${capital(needs)}. ${breach}` };
  const barring = others.filter((id) => forced || !supply.some((share) => share.id === id));
  const ownLocks =
    proof.terms.some(({ row, factor }) => factor < 0 && rows[row]!.label.id === LOCKS) && !others.includes(LOCKS);
  const given = listed([...subjects(plan, barring), ...(ownLocks ? ["the other locked cells"] : [])]);
  const limited = !forced && supply.some(({ id }) => id !== BUILT_IN);
  if (limited || (staffing && !fractions && gives.some((group) => perPerson(plan, group.shares))))
    return ending(supplyClauses(plan, gives) + (given && `, given ${given}`));
  if (given) return ending(`${left}, because of ${given}`);
  if (forced && forced.length > 1) return ending(`those cannot ${forced.length > 2 ? "all" : "both"} happen`);
  const closed =
    !staffing && !most && demand.every(({ id, person }) => person !== undefined && !pins.some((pin) => pin.id === id));
  return ending(closed ? `no such ${plan.words.choice.one} is open to them` : left);
}

function leftClause(staffing: boolean, demand: number, supply: number): string {
  if (staffing)
    return supply ? `only ${supply} can be filled` : `nobody can take ${figure(demand) === "1" ? "it" : "them"}`;
  return supply ? `only ${supply} ${supply === 1 ? "is" : "are"} possible` : "that is not possible";
}

/** The checker says best what is wrong with particular assignments. `ids` are the rules that may object. */
function breachOf(plan: Plan, forced: Entry[], ids: string[]): string | undefined {
  // Elsewhere a few cells are no whole stint or day, and break rules that a schedule around them would keep.
  if (!plan.grid.several) return undefined;
  const keyOf = ({ person, period, choice }: Spot): string => [person, period, choice].join("\n");
  const entries = new Map(forced.map((entry) => [keyOf(entry), entry]));
  const objects = (id: string): boolean => (ids.length ? ids.includes(id) : id === BUILT_IN);
  const { broken } = plan.check([...entries.values()]);
  return broken.find(({ id, spots }) => objects(id) && spots.some((spot) => entries.has(keyOf(spot))))?.says;
}

function supplyClauses(plan: Plan, gives: Group[]): string {
  const clauses = gives.map((group) => {
    const total = figure(totalOf(group.shares));
    const whom = perPerson(plan, group.shares);
    const each = whom?.each && `${figure(whom.each)} each${gives.length > 1 ? ` (${total})` : `: ${total}`}`;
    if (group.shares[0]!.id === BUILT_IN)
      return whom
        ? `${whom.who} can take ${each || `only ${total}`}`
        : `${total} more ${total === "1" ? "is" : "are"} possible`;
    const allows = `${group.subject} ${verb(group, "allow")}`;
    return each ? `${allows} ${whom.who} ${each}` : `${allows} only ${total}${whom ? ` for ${whom.who}` : ""}`;
  });
  const inAll = gives.length > 1 ? `: ${figure(totalOf(gives.flatMap(({ shares }) => shares)))} in all` : "";
  return listed(clauses) + inAll;
}
