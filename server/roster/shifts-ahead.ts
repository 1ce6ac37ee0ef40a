import type { Tx } from "@/db/types";
import { placesOf } from "@/plans/published/schedule";
import { spanOf } from "@/plans/published/times";
import { counted } from "@/plans/shared/words";
import { notifyAllWho } from "../notifications/notify";
import { programClock } from "../publishing/clock";
import { currentSchedules } from "../publishing/current";
import type { RosterPerson } from "./records";

/** Tells those who schedule of each published month that still has these people at work, and gives the sentences. */
export async function tellOfShiftsAhead(
  tx: Tx,
  programId: string,
  retired: readonly RosterPerson[],
): Promise<string[]> {
  const { now, today, timeZone } = await programClock(tx, programId);
  const told: string[] = [];
  for (const { planId, schedule } of await currentSchedules(tx, programId, { kind: "month", from: today })) {
    for (const { id, name } of retired) {
      const ahead = placesOf(schedule, id).filter(({ when }) => spanOf(when, timeZone).start > now);
      if (!ahead.length) continue;
      const title = `${name} has retired, and still has ${counted(ahead.length, "shift")} in ${schedule.name}`;
      await notifyAllWho(tx, programId, "schedule", {
        kind: "account",
        title,
        lines: ["Solve it again to give them to others, and publish."],
        path: `/p/${programId}/plans/${planId}`,
      });
      told.push(title);
    }
  }
  return told;
}
