import { entryDifference } from "../../drafts";
import { cellKey, entryKey, type Cell, type Entry } from "../../grid";
import { hardRules } from "../../hard-rules";
import { openValid } from "../../index";
import { applyOperations, freshId, put, set, type Operation } from "../../operations";
import type { Breach, Plan } from "../../planner";
import { postKey } from "../../published/schedule";
import { concernsOnly, type Judge } from "./judge";
import { inTheWay } from "./sick-call";
import { holds, type Shift } from "./swap";

export interface Absence {
  person: string;
  missed: Shift[];
  /** Whether a shift has started. */
  begun(shift: Shift): boolean;
}

export interface RepairSetup {
  /** They make the problem that the solver gets. It is never published. */
  operations: Operation[];
  near: Entry[];
  locks: { cells: Cell[]; entries: Entry[] };
}

const isMissed = (entry: Entry, { person, missed }: Absence): boolean =>
  missed.some((shift) => holds([entry], person, shift));

/** Too late to change. A shift that the sick person is missing right now can still get someone else. */
function settled(shift: Shift, absence: Absence): boolean {
  return absence.begun(shift) && !absence.missed.some((missed) => postKey(missed) === postKey(shift));
}

/**
 * The solve that finds the fewest changes around an absence. The past is locked, and so is the rest of the sick
 * person's row. Pins are set aside, to be shown afterwards. Nobody may be given one of `avoid`.
 */
export function repairSetup(
  plan: Plan,
  entries: readonly Entry[],
  absence: Absence,
  avoid: readonly Entry[] = [],
): RepairSetup {
  const { grid } = plan;
  const near = entries.filter((entry) => !isMissed(entry, absence));
  const worked = new Set(near.filter(absence.begun).map(cellKey));
  const cells = grid.people.flatMap(({ id: person }) => grid.periods.map(({ id: period }) => ({ person, period })));
  const offersIn = (cell: Cell): Entry[] => grid.offers(cell).flat();
  const locked = cells.filter(
    (cell) =>
      cell.person === absence.person || worked.has(cellKey(cell)) || offersIn(cell).every((e) => settled(e, absence)),
  );
  const isLocked = new Set(locked.map(cellKey));
  const tooLate = cells
    .filter((cell) => !isLocked.has(cellKey(cell)))
    .flatMap(offersIn)
    .filter((e) => settled(e, absence));
  const check = hardRules(plan);
  const unavoidable = [...check(entries), ...check(near).filter((breach) => concernsOnly(breach, absence.person))];
  const bans = [...tooLate, ...avoid, ...duringUnkeptLeave(plan, unavoidable, near)].map((entry) => ({
    ...plan.ruleFor(freshId("ban"), entry, false),
    name: "Not this shift",
  }));
  const operations = [set("pins", undefined), ...waivers(plan, unavoidable), ...bans.map((rule) => put("rules", rule))];
  return { operations, near, locks: { cells: locked, entries: near.filter((entry) => isLocked.has(cellKey(entry))) } };
}

/** Leave that is broken already is set aside for the solve, and must get no more shifts than it has. */
function duringUnkeptLeave(plan: Plan, breaches: readonly Breach[], near: readonly Entry[]): Entry[] {
  const leave = new Set(plan.problem.requests?.flatMap((request) => (request.leave ? request.id : [])));
  return plan.requests
    .filter(({ id }) => leave.has(id) && breaches.some((breach) => breach.id === id))
    .flatMap(({ person, spots }) => spots.flatMap(({ period = "" }) => plan.grid.offers({ person, period }).flat()))
    .filter((entry) => !holds(near, entry.person, entry));
}

/** Lets breaches stand that were allowed when published, or that are only the sick person's shortfall. */
function waivers(plan: Plan, breaches: readonly Breach[]): Operation[] {
  let waived = plan;
  return breaches.flatMap(({ id, spots }) => {
    const { rules = [], requests = [] } = waived.problem;
    const [rule, request] = [rules.find((one) => one.id === id), requests.find((one) => one.id === id)];
    if (request) return [put("requests", { ...request, status: "denied" })];
    if (!rule) return [];
    const operation = put("rules", (spots[0] && waived.waive(id, spots[0])) ?? { ...rule, disabled: true });
    waived = openValid(applyOperations(waived.problem, [operation]));
    return [operation];
  });
}

/** Keeping the most assignments leaves a solver free to add more. This takes back each that no rule needs. */
export function withoutExtras(judge: Judge, repaired: readonly Entry[], absence: Absence): Entry[] {
  const { added } = entryDifference(judge.entries, repaired);
  const faults = (entries: readonly Entry[]): number => inTheWay(judge.verdict(entries), absence.person).length;
  return added.reduce<Entry[]>(
    (kept, extra) => {
      const fewer = kept.filter((entry) => entryKey(entry) !== entryKey(extra));
      return faults(fewer) <= faults(kept) ? fewer : kept;
    },
    [...repaired],
  );
}

/** The changes in a repair that the clock has overtaken. */
export function tooLateFor(before: readonly Entry[], after: readonly Entry[], absence: Absence): Entry[] {
  const { added, removed } = entryDifference(before, after);
  return [
    ...added.filter((e) => settled(e, absence)),
    ...removed.filter((e) => absence.begun(e) && !isMissed(e, absence)),
  ];
}
