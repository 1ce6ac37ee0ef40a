import { openProblem, openValid } from "@/plans";
import { differing } from "@/plans/brief";
import { listChanges, type Change } from "@/plans/changes";
import { entriesWithin } from "@/plans/drafts";
import { applyOperations, put, remove, set, targetOf, type Operation } from "@/plans/operations";
import type { Breach, Plan } from "@/plans/planner";
import { isItemList, type Item } from "@/plans/shared/lists";
import { counted, listed } from "@/plans/shared/words";
import type { LastSolved, Locks, Remedy } from "../types";
import { denial, switchingOff } from "./dropping";
import { changed } from "./trial";

/* What changed since the last draft that solved, and how to take it back. */

export interface Culprit extends Change {
  /** Takes back this change alone. */
  remedy: Remedy;
}

export interface Changes {
  /** The changes that the draft does not survive. */
  culprits: Culprit[];
  /** How many others there were. */
  others: number;
  /** Takes back all the culprits. */
  remedy: Remedy;
  /** The checker passes the draft once they are taken back, and it keeps the locks. */
  known: boolean;
}

interface Undoing extends Change {
  /** Puts back exactly what was there. */
  exact: Operation;
  /** Has the same effect, and keeps what was added: a pin or rule switched off, a request reopened. */
  gentle?: Operation;
}

/** Each is one check of the draft. A few are made even when time is up, so that a rename is not taken back too. */
const TRIES_WITHOUT_TIME = 12;

/** Null if the draft still fits the plan, as when locks are to blame. */
export function changesSince(
  plan: Plan,
  last: LastSolved,
  locks: Locks | undefined,
  over: () => boolean,
): Changes | null {
  const read = openProblem(last.problem);
  if (!read.ok) return null;
  const before = read.value;
  // A draft that solved may have had breaches that the past forced on it.
  const keyOf = ({ id, spots }: Breach): string => JSON.stringify([id, spots]);
  const had = new Set(before.check(last.entries).broken.map(keyOf));
  const breaches = (of: Plan): Breach[] =>
    of.check(entriesWithin(of.grid, last.entries)).broken.filter((breach) => !had.has(keyOf(breach)));
  const fits = (operations: Operation[]): boolean => {
    const undone = openProblem(applyOperations(plan.problem, operations));
    return undone.ok && !breaches(undone.value).length;
  };
  const all = listChanges(before, plan).flatMap((change) => undoing(change, before, plan));
  // The draft is judged by the problem alone here, so that a change next door does not hide those made to it.
  const broken = new Set(breaches(openValid(plan.problem)).map(({ id }) => id));
  if (!all.length || !broken.size) return null;

  const exactly = (changes: Undoing[]): Operation[] => changes.map(({ exact }) => exact);
  const plain = all.filter(({ field, id = "" }) => DEMANDS.includes(field) && broken.has(id));
  const enough = plain.length > 0 && fits(exactly(plain));
  if (!enough && !fits(exactly(all))) return null;
  let needed = enough ? plain : all;
  let tries = 0;
  const trySparing = (part: Undoing[]): void => {
    if (!part.length || (++tries > TRIES_WITHOUT_TIME && over())) return;
    const rest = needed.filter((change) => !part.includes(change));
    if (fits(exactly(rest))) needed = rest;
    else if (part.length > 1)
      for (const half of [part.slice(0, part.length >> 1), part.slice(part.length >> 1)]) trySparing(half);
  };
  trySparing(needed.filter((change) => !plain.includes(change)));

  // A rule that is only switched off still names its people, who then cannot be removed.
  const gently = needed.map(({ exact, gentle }) => gentle ?? exact);
  const operations = fits(gently) ? gently : exactly(needed);
  const culprits = needed.map((change, at) => ({ ...change, remedy: remedyFor(change, operations[at]!, plan, last) }));
  const held = [locks, locks?.past].every((kept) => !kept || !differing(kept.cells, kept.entries, last.entries).length);
  const remedy = culprits.length === 1 ? culprits[0]!.remedy : together(culprits, operations, last);
  return {
    culprits,
    others: all.length - needed.length,
    remedy,
    known: held && !breaches(changed(plan, operations)).length,
  };
}

/** The lists whose ids appear in breaches and causes. */
export const DEMANDS = ["pins", "rules", "requests"];

function undoing(change: Change, before: Plan, after: Plan): Undoing[] {
  const { field, id } = change;
  if (id === undefined) {
    const was: unknown = Reflect.get(before.problem, field);
    return isItemList(was) && was.length ? [] : [{ ...change, exact: set(field, was) }];
  }
  const [was, now] = [before, after].map(({ problem }) => targetOf(problem, remove(field, id)) as Item | undefined);
  // Who someone is belongs to the roster, and has no bearing on a schedule.
  const identity = field === "people" && now && { name: now.name, email: Reflect.get(now, "email") as unknown };
  const exact = was ? put(field, { ...was, ...identity }) : remove(field, id);
  if (!now || !DEMANDS.includes(field)) return [{ ...change, exact }];
  if (field === "requests") {
    const newlyGranted = Reflect.get(now, "status") === "granted" && Reflect.get(was ?? {}, "status") !== "granted";
    return [{ ...change, exact, gentle: newlyGranted ? put(field, { ...now, status: "open" }) : undefined }];
  }
  const wasOff = !was || Reflect.get(was, "disabled") === true;
  return [{ ...change, exact, gentle: wasOff ? switchingOff(after, id).operations[0] : undefined }];
}

function remedyFor(
  { field, id = "", says, gentle }: Undoing,
  operation: Operation,
  plan: Plan,
  last: LastSolved,
): Remedy {
  if (operation === gentle) return field === "requests" ? denial(plan, [id]) : switchingOff(plan, id);
  const restores =
    operation.op === "put" && field !== "requests" && [...plan.pins, ...plan.rules].some((each) => each.id === id);
  return {
    kind: "undo",
    says:
      restores && DEMANDS.includes(field)
        ? `Put the ${field === "pins" ? "pin" : "rule"} “${plan.says(id)}” back as it was in draft ${last.draft}`
        : `Undo this change: ${says.join("; ")}`,
    operations: [operation],
  };
}

function together(culprits: Culprit[], operations: Operation[], { draft }: LastSolved): Remedy {
  const count = (kind: Remedy["kind"], field?: string): number =>
    culprits.filter((culprit) => culprit.remedy.kind === kind && (!field || culprit.field === field)).length;
  const some = (amount: number, what: string): string[] => (amount ? [counted(amount, what)] : []);
  const off = listed([...some(count("disable", "pins"), "pin"), ...some(count("disable", "rules"), "rule")]);
  const how = [
    ...(off ? [`switch off ${off}`] : []),
    ...some(count("deny"), "request").map((requests) => `reopen ${requests}`),
  ];
  const rest = how.length && count("undo") ? ["put back the rest"] : [];
  const all = culprits.length === 2 ? "both changes" : `all ${culprits.length} changes`;
  return {
    kind: "undo",
    says: `Undo ${all} since draft ${draft}${how.length ? `: ${listed([...how, ...rest])}` : ""}`,
    operations,
  };
}
