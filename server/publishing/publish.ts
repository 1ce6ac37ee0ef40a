import { breachKey } from "@/plans/hard-rules";
import { pages } from "@/plans/published/pages";
import { counted } from "@/plans/shared/words";
import type { Author } from "../core/actor";
import { conflict, one, refused } from "../core/errors";
import { write } from "../core/write";
import { storeDraft } from "../drafts/store";
import { notifyPeople } from "../notifications/notify";
import { lapseWithdrawn } from "../swaps/lapse";
import { watchVersion } from "../time-off/settle";
import { currentSchedules } from "./current";
import { lockPublishing } from "./lock";
import { loadCandidate } from "./preview";
import { announce, retireVersion, storeVersion } from "./store";

export interface Publishing {
  planId: string;
  /** The draft's number. */
  draft: number;
  /** The version that was in force when the chief looked at who is affected; 0 for none. */
  base?: number;
  /** By each breach's key in the preview. */
  reasons?: Record<string, string>;
  /** One reason for every breach that has none of its own. */
  reason?: string;
  /** A message to everyone affected. */
  note?: string;
}

export function publishDraft(
  author: Author,
  input: Publishing,
): Promise<{ version: number; told: number; draft: number }> {
  const { planId, base, note } = input;
  return write(author, async (tx) => {
    await lockPublishing(tx, author.programId);
    const {
      draft: chosen,
      revision,
      newer,
      current,
      breaches,
    } = await loadCandidate(tx, author.programId, planId, input.draft);
    if (current?.draft === chosen.number && !newer) throw conflict(`Draft ${chosen.number} is published already.`);
    if (base !== undefined && base !== (current?.version ?? 0)) {
      throw conflict("The published version changed while you were looking. Check again who is affected.");
    }
    const exceptions = breaches.map(({ allowed, ...breach }) => {
      const given = input.reasons?.[breachKey(breach)]?.trim();
      if (allowed && (!given || given === allowed.reason)) return allowed;
      const reason = given || input.reason?.trim();
      if (!reason) throw refused(`Give a reason for this breach: ${breach.says}.`);
      return { ...breach, reason, allowedBy: author.userId };
    });
    const { entries, name, number: parent } = chosen;
    const draft = newer ? await storeDraft(tx, author, { revision, entries, name, parent, origin: "details" }) : chosen;
    const { version, affected } = await storeVersion(tx, author, {
      draft,
      revision,
      cause: "publish",
      exceptions,
      note,
    });
    const allowing = exceptions.length ? `, with ${counted(exceptions.length, "exception")}` : "";
    const says = `Published draft ${draft.number} as version ${version}${allowing}`;
    return {
      value: { version, told: affected.length, draft: draft.number },
      event: { action: "publish", says, planId, data: { version } },
    };
  });
}

/** Takes a plan off residents' pages and calendars. Its versions stay readable. */
export function withdrawPlan(author: Author, planId: string): Promise<void> {
  const { programId } = author;
  return write(author, async (tx) => {
    await lockPublishing(tx, programId);
    const { schedule, version } = one(await currentSchedules(tx, programId, { planId }), "published version");
    const settle = await watchVersion(tx, author, planId);
    await retireVersion(tx, planId);
    await settle();
    await lapseWithdrawn(tx, author, planId, schedule);
    const working = new Set(schedule.posts.flatMap(({ staff }) => staff.map(({ person }) => person)));
    const notice = {
      kind: "changed" as const,
      title: `${schedule.name} was withdrawn`,
      lines: ["It no longer applies. You will be told when it is published again."],
      path: pages(programId).home,
    };
    await notifyPeople(
      tx,
      programId,
      [...working].map((person) => ({ ...notice, person })),
    );
    await announce(tx, programId);
    return { value: undefined, event: { action: "publish.withdraw", says: `Withdrew version ${version}`, planId } };
  });
}
