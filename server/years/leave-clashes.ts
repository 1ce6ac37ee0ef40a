import type { Reader, Tx } from "@/db/types";
import { dutiesOf, type Duty } from "@/plans/published/duties";
import { duringLeave } from "@/plans/published/leave";
import { pages } from "@/plans/published/pages";
import { shortDate } from "@/plans/shared/dates";
import { groupBy } from "@/plans/shared/lists";
import { counted, listed } from "@/plans/shared/words";
import { traitsOf } from "@/plans/traits";
import { notifyAllWho, notifyPeople } from "../notifications/notify";
import type { Revision } from "../plans/load";
import { currentSchedules } from "../publishing/current";

/** A published shift of someone whom a published year has on leave then. */
export interface LeaveClash {
  person: string;
  name: string;
  duty: Duty;
}

/** Those in which one plan's version in force has a part, as the year or as the month. */
export async function leaveClashes(db: Reader, programId: string, { planId, plan }: Revision): Promise<LeaveClash[]> {
  const { periods } = plan.grid;
  const dates = { from: periods[0]!.from, to: periods.at(-1)!.to };
  const isYear = plan.kind === "year";
  const years = await currentSchedules(db, programId, isYear ? { planId } : { ...dates, kind: "year" });
  const leaves = years.flatMap((year) => dutiesOf(year)).filter(({ leave }) => leave);
  if (!leaves.length) return [];
  const worked = await currentSchedules(db, programId, isYear ? dates : { planId });
  return worked
    .flatMap((version) => dutiesOf(version))
    .flatMap((duty) =>
      duty.staff.flatMap(({ id, name }) => (id && duringLeave(duty, leaves, id) ? [{ person: id, name, duty }] : [])),
    );
}

const keyOf = ({ person, duty }: LeaveClash): string => [person, duty.planId, duty.period, duty.choice].join("\n");

/** Tells the chiefs and the resident of each month in which there is a new one. */
export async function tellOfClashes(
  tx: Tx,
  programId: string,
  before: LeaveClash[],
  after: LeaveClash[],
): Promise<void> {
  const known = new Set(before.map(keyOf));
  for (const clashes of groupBy(after, ({ person, duty }) => `${person} ${duty.planId}`).values()) {
    if (clashes.every((clash) => known.has(keyOf(clash)))) continue;
    const { person, name, duty } = clashes[0]!;
    const shifts = `${counted(clashes.length, traitsOf(duty.kind).duty)} in ${duty.plan}`;
    const dates = `${listed([...new Set(clashes.map((clash) => shortDate(clash.duty.date)))], "and", 12)}.`;
    await notifyAllWho(tx, programId, "schedule", {
      kind: "request",
      title: `${name} is on leave, and still has ${shifts}`,
      lines: [dates, "Give them to others, and publish it again."],
      path: `/p/${programId}/plans/${duty.planId}`,
    });
    await notifyPeople(tx, programId, [
      {
        person,
        kind: "request",
        title: `You are on leave, and still have ${shifts}`,
        lines: [dates, "The chiefs have been told. You will hear when that schedule changes."],
        path: `${pages(programId).month}?month=${duty.date.slice(0, 7)}`,
      },
    ]);
  }
}
