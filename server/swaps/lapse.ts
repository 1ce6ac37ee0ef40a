import { and, eq, gt, inArray } from "drizzle-orm";
import { swaps } from "@/db/schema";
import type { Tx } from "@/db/types";
import { pages } from "@/plans/published/pages";
import type { OfferedShift } from "@/plans/published/records";
import { postKey, type Schedule } from "@/plans/published/schedule";
import { sameTime } from "@/plans/published/times";
import { shiftSays } from "@/plans/swaps/words";
import { notifyPeople } from "../notifications/notify";

export const LIVE = ["offered", "accepted"] as const;

/** Ends the waiting swaps whose shifts a new version has moved, and tells the residents in them. */
export async function lapseOvertaken(tx: Tx, programId: string, planId: string, schedule: Schedule): Promise<void> {
  const posts = new Map(schedule.posts.map((post) => [postKey(post), post]));
  const stands = (person: string | null, shift: OfferedShift | null): boolean => {
    if (!shift) return true;
    const post = posts.get(postKey(shift));
    return post !== undefined && sameTime(post.when, shift.when) && post.staff.some((one) => one.person === person);
  };
  const waiting = await tx
    .select()
    .from(swaps)
    .where(and(eq(swaps.planId, planId), inArray(swaps.status, LIVE), gt(swaps.expiresAt, new Date())));
  const overtaken = waiting.filter((swap) => !stands(swap.fromPerson, swap.give) || !stands(swap.toPerson, swap.take));
  if (!overtaken.length) return;
  await tx
    .update(swaps)
    .set({ status: "lapsed" })
    .where(
      inArray(
        swaps.id,
        overtaken.map(({ id }) => id),
      ),
    );
  const notices = overtaken.flatMap(({ fromPerson, toPerson, status, give }) =>
    [fromPerson, ...(status === "accepted" && toPerson ? [toPerson] : [])].map((person) => ({
      ...{ person, kind: "swap" as const, path: pages(programId).swaps },
      title: `The swap of ${shiftSays(give)} is off`,
      lines: ["A shift in it changed before it went through."],
    })),
  );
  await notifyPeople(tx, programId, notices);
}
