import { eq, inArray } from "drizzle-orm";
import { people } from "@/db/schema";
import type { Tx } from "@/db/types";
import { LONGEST_NAME } from "@/plans/input-faults";
import { emailOf, type Difference } from "@/plans/people/record";
import { dayNumber, instantOf } from "@/plans/shared/dates";
import { counted, listed } from "@/plans/shared/words";
import type { Author } from "../core/actor";
import { conflict, one, refused } from "../core/errors";
import { write } from "../core/write";
import { programClock } from "../publishing/clock";
import { endSwapsOf } from "../swaps/lapse";
import { levelSet, openPlans, spreadLevels, type LevelRule } from "./levels";
import { chosenFrom, lockRecords, namesOf, ROSTER_TOPICS, type RosterPerson } from "./records";
import { tellOfShiftsAhead } from "./shifts-ahead";
import { describeUpdate, updateRecords, type Details, type Update } from "./update";

/** Changes records from the roster's side, where a level is the present one. Call it under `lockRecords`. */
export async function editRecords(tx: Tx, author: Author, updates: readonly Update[]): Promise<void> {
  await updateRecords(tx, author, updates);
  const open = await openPlans(tx, author.programId);
  const rules = updates.flatMap(({ was, details: { level } }) =>
    level && level !== was.level ? [[was.id, levelSet(open.yearOf(was.id), level, was.level)] as const] : [],
  );
  await spreadLevels(tx, author, open, new Map(rules));
}

async function edit(tx: Tx, author: Author, roster: RosterPerson[], update: Update): Promise<string> {
  const { was, details } = update;
  const other = roster.find(({ id, email }) => email && email === details.email && id !== was.id);
  if (other) throw refused(`${other.name} has that email already. If they are one person, tick both and merge them.`);
  await editRecords(tx, author, [update]);
  return `Changed ${was.name} on the roster: ${listed(describeUpdate(update)) || "nothing"}`;
}

export function editPerson(author: Author, id: string, details: Partial<Details>): Promise<void> {
  return write(author, async (tx) => {
    const roster = await lockRecords(tx, author.programId);
    const says = await edit(tx, author, roster, { was: one(chosenFrom(roster, [id]), "person"), details });
    return { value: undefined, event: { action: "roster.edit", says }, topics: ROSTER_TOPICS };
  });
}

export function settleDifference(
  author: Author,
  { id, field, value, take }: Omit<Difference, "plan"> & { id: string; take: boolean },
): Promise<void> {
  return write(author, async (tx) => {
    const roster = await lockRecords(tx, author.programId);
    const was = one(chosenFrom(roster, [id]), "person");
    const differences = was.differences.filter((other) => other.field !== field || other.value !== value);
    if (differences.length === was.differences.length) throw conflict("Someone has settled this already.");
    if (take && (field === "email" ? !emailOf({ email: value }) : value.length > LONGEST_NAME))
      throw refused(`That cannot be used as their ${field}. Edit ${was.name} instead.`);
    await tx.update(people).set({ differences }).where(eq(people.id, id));
    const says = take
      ? await edit(tx, author, roster, { was: { ...was, differences }, details: { [field]: value } })
      : `Kept the roster's ${field} for ${was.name}, and not ${value}`;
    return { value: undefined, event: { action: "roster.edit", says }, topics: ROSTER_TOPICS };
  });
}

async function retireAll(tx: Tx, author: Author, ids: string[], from = 0): Promise<void> {
  const now = Date.now();
  await tx
    .update(people)
    .set({ retiredAt: new Date(Math.max(now, from)) })
    .where(inArray(people.id, ids));
  if (from <= now) await endSwapsOf(tx, author, ids);
}

/** Their shifts, tallies and account stay. Their waiting swaps end, and they are offered no more work. */
export function retire(author: Author, ids: string[], retired: boolean): Promise<{ warnings: string[] }> {
  return write(author, async (tx) => {
    const chosen = chosenFrom(await lockRecords(tx, author.programId), ids);
    if (retired) await retireAll(tx, author, ids);
    else await tx.update(people).set({ retiredAt: null, removedAt: null }).where(inArray(people.id, ids));
    const says = `${retired ? "Retired" : "Brought back"} ${namesOf(chosen)}`;
    return {
      value: { warnings: retired ? await tellOfShiftsAhead(tx, author.programId, chosen) : [] },
      event: { action: "roster.retire", says },
      topics: [...ROSTER_TOPICS, "swaps", "months"],
    };
  });
}

export interface Promotion {
  /** With the level that the chief saw, so that nobody is promoted twice. */
  moving: { id: string; level: number }[];
  graduating: string[];
}

/** The change of year: some go up a level, in the new year's plans too, and the graduates retire on July 1. */
export function promote(author: Author, { moving, graduating }: Promotion): Promise<void> {
  return write(author, async (tx) => {
    const roster = await lockRecords(tx, author.programId);
    const seen = new Map(moving.map(({ id, level }) => [id, level]));
    const [movers, graduates] = [chosenFrom(roster, [...seen.keys()]), chosenFrom(roster, graduating)];
    if (
      movers.some(({ id, level }) => level !== seen.get(id)) ||
      [...movers, ...graduates].some(({ retiredAt }) => retiredAt)
    )
      throw conflict("The roster has changed since you opened this: someone may have promoted everyone already.");
    await updateRecords(
      tx,
      author,
      movers.map((was) => ({ was, details: { level: was.level! + 1 } })),
    );
    const open = await openPlans(tx, author.programId);
    const up =
      (from: number): LevelRule =>
      (year, level) =>
        year >= open.promotionYear && level === from ? from + 1 : undefined;
    await spreadLevels(tx, author, open, new Map([...seen].map(([id, level]) => [id, up(level)])));
    const { timeZone } = await programClock(tx, author.programId);
    await retireAll(tx, author, graduating, instantOf(dayNumber(`${open.promotionYear}-07-01`), 0, timeZone));
    const says = `Promoted ${counted(movers.length, "resident")} a level${graduates.length ? `, and retired ${namesOf(graduates)}` : ""}`;
    return { value: undefined, event: { action: "roster.promote", says }, topics: [...ROSTER_TOPICS, "swaps"] };
  });
}
