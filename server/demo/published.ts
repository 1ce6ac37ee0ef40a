import { eq } from "drizzle-orm";
import { members, monthLinks, notifications, people, publications, users } from "@/db/schema";
import { Random } from "@/engine/random";
import { openMonth } from "@/plans/month";
import type { Published } from "@/plans/month/setup/history";
import { addMonths } from "@/plans/month/setup/month-dates";
import { following } from "@/plans/month/setup/overlap";
import { DAY } from "@/plans/shared/dates";
import { solvePlan } from "@/solving/solve";
import type { Actor } from "../core/actor";
import { write } from "../core/write";
import { storeDraft } from "../drafts/store";
import { insertPlan } from "../plans/revise";
import { programClock } from "../publishing/clock";
import { publishDraft } from "../publishing/publish";
import { departmentMonth, withThinStart } from "./department";
import type { Demo } from "./step";
import { seedPastSwap, seedSwaps } from "./swaps";

const MONTHS = 12;
const DRAWS = 20;

/** A year of published months, of which the last is next month. */
export async function seed(demo: Demo): Promise<void> {
  const { chief } = demo.actors;
  const { db } = chief;
  const made: { planId: string; published: Published }[] = [];
  for (let turn = 0; turn < MONTHS; turn++) {
    const previous = made.at(-1);
    const published = await solvedMonth(demo, turn, previous?.published);
    const planId = await publish(chief, published);
    if (previous) await db.insert(monthLinks).values({ planId, previousId: previous.planId });
    const past = turn < MONTHS - 2;
    made.push({
      planId,
      published: past ? { ...published, entries: await seedPastSwap(chief, planId, turn) } : published,
    });
    const createdAt = new Date(Math.min(Date.now(), Date.parse(published.month.from) - 14 * DAY + DAY * 0.8));
    await db.update(publications).set({ createdAt }).where(eq(publications.planId, planId));
    if (past) await db.delete(notifications).where(eq(notifications.programId, chief.programId));
  }
  await seedSwaps(demo, await enrolRoster(chief), made.at(-1)!.planId);
}

/** A drawn month can be impossible, and is then drawn again. */
async function solvedMonth({ actors, emails, today }: Demo, turn: number, previous?: Published): Promise<Published> {
  const { timeZone } = await programClock(actors.chief.db, actors.chief.programId);
  for (let seed = 1; seed <= DRAWS; seed++) {
    const name = addMonths(today.slice(0, 7), turn - MONTHS + 2);
    const drawn = departmentMonth(name, turn, emails.resident, timeZone, new Random(turn * DRAWS + seed));
    const linked = previous ? following(drawn, [previous]) : drawn;
    const month = seed > 1 ? withThinStart(linked) : linked;
    const result = await solvePlan(openMonth(month), { seconds: 20, seed, first: true });
    if (result.status === "solved") return { month, entries: result.entries };
  }
  throw new Error("The demo drew no month that can be staffed.");
}

async function publish(chief: Actor, { month, entries }: Published): Promise<string> {
  const planId = await write(chief, async (tx) => {
    const revision = await insertPlan(tx, chief, JSON.parse(JSON.stringify(month)));
    await storeDraft(tx, chief, { revision, entries: [...entries], origin: "solve" });
    const event = { action: "plan.create", says: `Created the month “${month.name}”`, planId: revision.planId };
    return { value: revision.planId, event };
  });
  await publishDraft(chief, { planId, draft: 1 });
  return planId;
}

/** Gives everyone on the roster an account with no password, so that they can be offered swaps. By roster id. */
async function enrolRoster({ db, programId }: Actor): Promise<Map<string, Actor>> {
  const roster = await db.select().from(people).where(eq(people.programId, programId));
  const accounts = roster.flatMap(({ name, email }) => (email ? { name, email } : []));
  await db.insert(users).values(accounts).onConflictDoNothing();
  const linked = await db
    .select({ id: people.id, userId: users.id })
    .from(people)
    .innerJoin(users, eq(users.email, people.email))
    .where(eq(people.programId, programId));
  const role = "resident" as const;
  await db
    .insert(members)
    .values(linked.map(({ userId }) => ({ programId, userId, role })))
    .onConflictDoNothing();
  return new Map(linked.map(({ id, userId }) => [id, { db, programId, userId, role }]));
}
