import { entryDifference } from "../drafts";
import { cellKey, type Cell, type Entry, type Spot } from "../grid";
import { freshId, put, remove, type Operation } from "../operations";
import type { Plan } from "../planner";
import type { Rule } from "../problem";
import { sameValue } from "../shared/equal";

const REMEMBERED = "edit";
const isRemembered = (id: string): boolean => id.startsWith(`${REMEMBERED}-`);
const meaningOf = (rule: Rule): object => ({
  ...rule,
  id: undefined,
  name: undefined,
  weight: undefined,
  disabled: undefined,
});

/** Adds a rule, unless the plan has it. One that differs only in its weight, or is switched off, is changed in place. */
function addOnce(plan: Plan, rule: Rule): Operation[] {
  const alike = (plan.problem.rules ?? []).filter((other) => sameValue(meaningOf(other), meaningOf(rule)));
  // Only what was remembered is ever softened: a rule that someone wrote already covers the preference.
  const covers = ({ id, weight, disabled }: Rule): boolean =>
    !disabled && (weight ? !!rule.weight : !rule.weight || !isRemembered(id));
  if (alike.some(covers)) return [];
  const [same] = alike;
  return [put("rules", same ? { ...same, weight: rule.weight, disabled: undefined } : rule)];
}

/** The rule that has (`want`) or keeps a person off a spot; with a `weight`, the preference. */
export const ruleOnce = (plan: Plan, spot: Spot & { person: string }, want: boolean, weight?: number): Operation[] =>
  addOnce(plan, plan.ruleFor(freshId("rule"), spot, want, weight));

/**
 * Rules that make the next solve keep a run of hand edits; with a `weight`, preferences. They take the place of what
 * was remembered for the same cells before, and for `touched` ones that were changed back.
 */
export function rememberEdits(
  plan: Plan,
  before: readonly Entry[],
  after: readonly Entry[],
  weight?: number,
  touched: readonly Cell[] = [],
): Operation[] {
  const { added, removed } = entryDifference(before, after);
  const filled = new Set(added.map(cellKey));
  const edited = new Set([...added, ...removed, ...touched].map(cellKey));
  const { broken, missed } = plan.check(after);
  const isEdited = ({ person = "", period = "" }: Spot): boolean => edited.has(cellKey({ person, period }));
  const overtaken = [...broken, ...missed].filter(({ id, spots }) => isRemembered(id) && spots.some(isEdited));
  const rule = ({ person, period, choice }: Entry, want: boolean): Operation[] =>
    addOnce(plan, plan.ruleFor(freshId(REMEMBERED), { person, period, choice }, want, weight));
  return [
    ...[...new Set(overtaken.map(({ id }) => id))].map((id) => remove("rules", id)),
    ...added.flatMap((entry) => rule(entry, true)),
    ...removed.filter((entry) => !filled.has(cellKey(entry))).flatMap((entry) => rule(entry, false)),
  ];
}
