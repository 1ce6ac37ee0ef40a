import { eq, sql } from "drizzle-orm";
import { members, people, users } from "@/db/schema";
import type { Db } from "@/db/types";
import type { Entry } from "@/plans/grid";
import type { Month } from "@/plans/month";
import { addMonths, monthEnd, monthTitle } from "@/plans/month/setup/month-dates";
import { TEMPLATES } from "@/plans/month/setup/templates";
import { datesBetween, dayNumber, WEEKDAYS, weekdayOf } from "@/plans/shared/dates";
import { indexes } from "@/plans/shared/lists";
import { storeDraft } from "@/server/drafts/store";
import { insertPlan } from "@/server/plans/revise";
import { storeVersion } from "@/server/publishing/store";
import { seedProgram } from "@/server/testing/factories";

export const RESIDENTS = 200;
export const MONTHS = 60;
/** Last month, this one and the next. */
const PUBLISHED = 3;

const firstDayOf = (resident: number): number => Math.floor(resident / 7) % 7;

/** The emergency template with every resident on it, each on one shift three days a week. */
function rota(month: string, service: number, key: string): { problem: Month; entries: Entry[] } {
  const base = TEMPLATES.find(({ id }) => id === "emergency")!.make({ month, timeZone: "America/Detroit" });
  const [from, to] = [`${month}-01`, monthEnd(month)];
  const staff = indexes(RESIDENTS).map((index) => ({
    id: `r${index}`,
    name: `Resident ${service + 1}-${index + 1}`,
    email: `r${index}.s${service}.${key}@example.org`,
    tags: ["senior", "peds"],
    days: { clinic: [WEEKDAYS[(firstDayOf(index) + 5) % 7]!] },
  }));
  const entries = datesBetween(from, to).flatMap((period) =>
    staff.flatMap(({ id }, index) => {
      const works = [0, 1, 2].includes((weekdayOf(dayNumber(period)) - firstDayOf(index) + 7) % 7);
      return works ? [{ person: id, period, choice: base.shifts![index % 7]!.id }] : [];
    }),
  );
  const rules = base.rules?.filter(({ id }) => id !== "one-each");
  return {
    problem: { ...base, name: `Service ${service + 1}, ${monthTitle(month)}`, from, people: staff, rules },
    entries,
  };
}

/**
 * Five years of published months, the last of them next month, for each of some services that run side by side.
 * Only the last three have drafts and dates of their own.
 */
export async function seedServices(
  db: Db,
  services: number,
  today: string,
): Promise<{ programId: string; planId: string; userId: string }> {
  const { programId, users: staff } = await seedProgram(db);
  const author = { db, programId, userId: staff.chief.id };
  let planId = "";
  for (const back of indexes(PUBLISHED).reverse()) {
    for (const service of indexes(services).reverse()) {
      const { problem, entries } = rota(addMonths(today.slice(0, 7), 1 - back), service, programId.slice(0, 8));
      planId = await db.transaction(async (tx) => {
        const revision = await insertPlan(tx, author, problem);
        const draft = await storeDraft(tx, author, { revision, entries, origin: "solve" });
        await storeVersion(tx, author, { draft, revision, cause: "publish", exceptions: [] });
        return revision.planId;
      });
    }
  }
  await copyBack(db, programId, `${addMonths(today.slice(0, 7), 2 - PUBLISHED)}-01`);
  const roster = await db.select().from(people).where(eq(people.programId, programId));
  const accounts = await db
    .insert(users)
    .values(roster.map(({ name, email }) => ({ name, email: email! })))
    .returning();
  await db.insert(members).values(accounts.map(({ id }) => ({ programId, userId: id, role: "resident" as const })));
  return { programId, planId, userId: accounts.find(({ name }) => name === "Resident 1-1")!.id };
}

/** Fills the earlier years with copies of the months that start on `from`. They cost as much to store, find and read. */
async function copyBack(db: Db, programId: string, from: string): Promise<void> {
  await db.execute(sql`
    with copies as materialized (
      select p.*, gen_random_uuid() as copy_id,
        (p."from" - make_interval(months => back))::date as first,
        (p."from" - make_interval(months => back - 1))::date - 1 as last
      from publications p, generate_series(1, ${MONTHS - PUBLISHED}::int) back
      where p.program_id = ${programId} and p."from" = ${from}
    ), made as (
      insert into plans (id, program_id, kind, revision, name, "from", "to")
      select copy_id, program_id, 'month', 1, name, first, last from copies
    )
    insert into publications
      (program_id, plan_id, version, current, draft_id, cause, schedule, name, "from", "to", exceptions, affected)
    select program_id, copy_id, 1, true, draft_id, cause, schedule, name, first, last, exceptions, affected from copies`);
}
