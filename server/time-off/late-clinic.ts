import type { Tx } from "@/db/types";
import { pages } from "@/plans/published/pages";
import type { Author } from "../core/actor";
import { notifyAllWho, notifyPeople } from "../notifications/notify";
import type { Revision } from "../plans/load";
import { listCurrent } from "../publishing/current";

/** A clinic day that changes after its month is published may clash with shifts, and nobody is looking at the plan. */
export async function tellOfLateClinic(
  tx: Tx,
  { programId }: Author,
  { planId, roster }: Revision,
  person: string,
  changes: string[],
): Promise<void> {
  const [published] = await listCurrent(tx, programId, { planId });
  if (!published) return;
  await notifyAllWho(tx, programId, "schedule", {
    kind: "request",
    title: `A clinic day changed in ${published.name}, which is published`,
    lines: [...changes, "Solve it again and publish, so that shifts keep clear of the new day."],
    path: `/p/${programId}/plans/${planId}`,
  });
  await notifyPeople(tx, programId, [
    {
      person: roster[person]!,
      kind: "request",
      title: `Your new clinic day for ${published.name} has gone to the chiefs`,
      lines: ["The published schedule applies until it is changed."],
      path: pages(programId).month,
    },
  ]);
}
