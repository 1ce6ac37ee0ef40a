import { eq } from "drizzle-orm";
import { requestAnswers, requestWindows } from "@/db/schema";
import type { Reader, Tx } from "@/db/types";
import { longDate } from "@/plans/shared/dates";
import { counted } from "@/plans/shared/words";
import { OWN_PREFIX } from "@/plans/time-off/asking";
import { clinicOf } from "@/plans/time-off/offers";
import type { Author } from "../core/actor";
import { refused } from "../core/errors";
import { write } from "../core/write";
import { notifyPeople, rosterAddresses } from "../notifications/notify";
import { loadCurrent, loadPlanRow, lockPlan, type Revision } from "../plans/load";
import { programClock } from "../publishing/clock";

export interface Window {
  state: "unopened" | "open" | "closed";
  closesOn: string | null;
}

export interface Answer {
  person: string;
  answered: boolean;
  /** Null where the plan has no clinics. */
  clinicConfirmed: boolean | null;
  /** Without an account, they cannot answer for themselves. */
  hasAccount: boolean;
}

/** Notifications store this path, so it must keep working. */
export const requestsPath = (programId: string, planId: string): string => `/p/${programId}/requests?plan=${planId}`;

export async function loadWindow(db: Reader, programId: string, planId: string): Promise<Window> {
  const [row] = await db.select().from(requestWindows).where(eq(requestWindows.planId, planId));
  if (!row) return { state: "unopened", closesOn: null };
  const overdue = row.closesOn !== null && row.closesOn < (await programClock(db, programId)).today;
  const open = row.open && !overdue && !(await loadPlanRow(db, planId)).archivedAt;
  return { state: open ? "open" : "closed", closesOn: row.closesOn };
}

/** Someone has answered once they have a request, or have said that they have none. Leave from the set-up is no answer. */
export async function listAnswers(
  db: Reader,
  programId: string,
  { planId, plan, roster }: Revision,
): Promise<Answer[]> {
  const rows = await db.select().from(requestAnswers).where(eq(requestAnswers.planId, planId));
  const addresses = await rosterAddresses(db, programId, Object.values(roster));
  const entered = new Set(
    plan.problem.requests?.flatMap(({ id, leave }) => (leave && !id.startsWith(OWN_PREFIX) ? id : [])),
  );
  const asking = new Set(plan.requests.flatMap(({ id, person }) => (entered.has(id) ? [] : person)));
  return plan.grid.people.map(({ id }) => {
    const row = rows.find(({ person }) => person === id);
    return {
      person: id,
      answered: asking.has(id) || Boolean(row?.doneAt),
      clinicConfirmed: clinicOf(plan, id) && Boolean(row?.clinicConfirmedAt),
      hasAccount: Boolean(addresses.get(roster[id] ?? "")?.userId),
    };
  });
}

async function invite(tx: Tx, programId: string, revision: Revision, people: string[], title: string): Promise<void> {
  const { closesOn } = await loadWindow(tx, programId, revision.planId);
  const notice = { title, lines: closesOn ? [`The last day is ${longDate(closesOn)}.`] : [] };
  const path = requestsPath(programId, revision.planId);
  const notices = people.map((id) => ({ ...notice, kind: "request" as const, path, person: revision.roster[id]! }));
  await notifyPeople(tx, programId, notices);
}

export function setWindow(author: Author, input: { planId: string; open: boolean; closesOn?: string }): Promise<void> {
  const { programId } = author;
  const { planId, open, closesOn = null } = input;
  return write(author, async (tx) => {
    const { name, archivedAt } = await lockPlan(tx, planId);
    if (open && archivedAt) throw refused("This plan is archived. Bring it back before opening its requests.");
    if (open && closesOn && closesOn < (await programClock(tx, programId)).today) {
      throw refused(`${longDate(closesOn)} has passed. Choose a later last day, or none.`);
    }
    const before = await loadWindow(tx, programId, planId);
    const values = { open, closesOn: open ? closesOn : null };
    await tx
      .insert(requestWindows)
      .values({ planId, ...values })
      .onConflictDoUpdate({ target: requestWindows.planId, set: values });
    if (open && before.state !== "open") {
      const revision = await loadCurrent(tx, planId);
      const everyone = revision.plan.grid.people.map(({ id }) => id);
      await invite(tx, programId, revision, everyone, `Requests are open for ${name}`);
    }
    const says = open ? `Opened requests${closesOn ? ` until ${longDate(closesOn)}` : ""}` : "Closed requests";
    return { value: undefined, event: { action: "requests.window", says, planId }, topics: ["timeOff"] };
  });
}

/** Returns how many had not answered. */
export function remind(author: Author, planId: string): Promise<number> {
  const { programId } = author;
  return write(author, async (tx) => {
    const { name } = await lockPlan(tx, planId);
    if ((await loadWindow(tx, programId, planId)).state !== "open") throw refused("Requests are not open.");
    const revision = await loadCurrent(tx, planId);
    const silent = (await listAnswers(tx, programId, revision)).flatMap(({ person, answered }) =>
      answered ? [] : person,
    );
    await invite(tx, programId, revision, silent, `Reminder: send your requests for ${name}`);
    const says = `Reminded ${counted(silent.length, revision.plan.words.person)} about requests`;
    return { value: silent.length, event: { action: "requests.remind", says, planId } };
  });
}
