import { auditDigests } from "@/db/schema";
import type { Reader } from "@/db/types";
import { isMonth, type Month } from "@/plans/month";
import { balanceOf, operationsFor, type Balance } from "@/plans/month/audit/balance";
import { MEASURE_IDS } from "@/plans/month/audit/measures";
import type { Operation } from "@/plans/operations";
import { academicYear, monthOf, yearRange } from "@/plans/shared/academic-year";
import type { Author } from "../core/actor";
import { refused } from "../core/errors";
import { write } from "../core/write";
import { loadRevision, lockPlan, type Revision } from "../plans/load";
import { revise } from "../plans/revise";
import { withDigests } from "./digests";
import { publishedMonths, within, type AuditedMonth } from "./months";

function monthIn({ plan }: Revision): Month {
  if (!isMonth(plan)) throw refused("Only a month has a running balance.");
  return plan.problem;
}

/** The months of the same academic year that were published for earlier dates. */
async function yearSoFar(db: Reader, programId: string, revision: Revision): Promise<AuditedMonth[]> {
  const month = monthIn(revision);
  const year = within(await publishedMonths(db, programId), yearRange(academicYear(monthOf(month))));
  return year.filter(({ planId, from }) => planId !== revision.planId && from < month.from);
}

/** Where a month's residents stand before it, and the months that this comes from. */
export async function runningBalance(
  db: Reader,
  programId: string,
  revision: Revision,
): Promise<Balance & { months: string[] }> {
  const { figures, surplus } = auditDigests;
  const earlier = await withDigests(db, await yearSoFar(db, programId, revision), { figures, surplus });
  return { ...balanceOf(monthIn(revision), revision.roster, earlier), months: earlier.map(({ month }) => month) };
}

/** What makes a month take the year's running balance into account. Apply it with `revise`. */
export async function balanceOperations(db: Reader, programId: string, revision: Revision): Promise<Operation[]> {
  return operationsFor(monthIn(revision), await runningBalance(db, programId, revision));
}

/** By a person's id in the month: how many of their requests were denied earlier in its academic year. */
export async function deniedSoFar(db: Reader, programId: string, revision: Revision): Promise<Record<string, number>> {
  const earlier = await withDigests(db, await yearSoFar(db, programId, revision), { figures: auditDigests.figures });
  const totals = new Map<string, number>();
  for (const { person, values } of earlier.flatMap(({ figures }) => figures))
    totals.set(person, (totals.get(person) ?? 0) + values[MEASURE_IDS.indexOf("denied")]!);
  return Object.fromEntries(Object.entries(revision.roster).map(([id, person]) => [id, totals.get(person) ?? 0]));
}

export function setBalance(author: Author, { planId, on }: { planId: string; on: boolean }): Promise<void> {
  return write(author, async (tx) => {
    const current = await loadRevision(tx, planId, (await lockPlan(tx, planId)).revision);
    const operations = on
      ? await balanceOperations(tx, author.programId, current)
      : operationsFor(monthIn(current), null);
    const { number } = await revise(tx, author, { planId, operations });
    const says = on ? "Took the year's running balance into account" : "Left the year's running balance out";
    return { value: undefined, event: { action: "plan.balance", says, planId, data: { revision: number } } };
  });
}
