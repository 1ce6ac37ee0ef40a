import { eq } from "drizzle-orm";
import { publications } from "@/db/schema";
import type { Reader } from "@/db/types";
import { describeChanges, firstFew } from "@/plans/changes";
import { entriesWithin } from "@/plans/drafts";
import { breachKey } from "@/plans/hard-rules";
import type { Breach } from "@/plans/planner";
import { whoIsAffected, type Affected } from "@/plans/published/changes";
import type { Exception } from "@/plans/published/records";
import { placesOf, postKey, type Schedule } from "@/plans/published/schedule";
import type { Author } from "../core/actor";
import { loadDraft, type Draft } from "../drafts/load";
import { canSendMail } from "../mail/send";
import { rosterAddresses } from "../notifications/notify";
import { loadRevision, type Revision } from "../plans/load";
import { publishingChecks } from "./checks";
import { programClock } from "./clock";
import { currentPublished, lastVersion, type Published } from "./current";
import { revisionToPublish } from "./details";
import { affectedBy, scheduleOf } from "./store";

export interface Candidate {
  draft: Draft;
  revision: Revision;
  /** The revision is not the draft's own, but today's, which gives it new hours or other details. */
  newer: boolean;
  current?: Published;
  /** `allowed` where the version in force has the same breach. */
  breaches: (Breach & { pin: boolean; allowed?: Exception })[];
}

/** A draft with all that stands between it and being published. */
export async function loadCandidate(db: Reader, programId: string, planId: string, number: number): Promise<Candidate> {
  const draft = await loadDraft(db, planId, number);
  const { revision, newer } = await revisionToPublish(db, draft);
  const [current] = await currentPublished(db, programId, { planId });
  const allowed = new Map(current?.exceptions.map((exception) => [breachKey(exception), exception]));
  const { own, since, across } = await publishingChecks(db, programId, revision);
  // What is wrong next door without this draft is not for this draft to answer.
  const caused = across.flatMap((check) => {
    const known = new Set(check(entriesWithin(revision.plan.grid, current?.entries ?? [])).map(breachKey));
    return check(draft.entries).filter((one) => allowed.has(breachKey(one)) || !known.has(breachKey(one)));
  });
  const found = [...own.check(draft.entries).broken, ...since.flatMap((check) => check(draft.entries)), ...caused];
  const all = new Map(found.map((one) => [breachKey(one), one]));
  const pins = new Set(revision.plan.pins.map(({ id }) => id));
  const breaches = [...all].map(([key, breach]) => ({
    ...breach,
    pin: pins.has(breach.id),
    allowed: allowed.get(key),
  }));
  return { draft, revision, newer, current, breaches };
}

export interface Preview {
  name: string;
  words: Schedule["words"];
  /** The version in force, or 0. Publishing is refused if it is another by then. */
  base: number;
  published: boolean;
  /** Where it takes today's hours or other details: how the plan has changed since the draft. */
  newDetails: string[];
  breaches: { key: string; rule?: string; says: string; pin: boolean; reason?: string }[];
  /** `reach` is how each will hear of it. */
  affected: (Affected & { reach: "app" | "mail" | "none" })[];
  unaffected: number;
  /** How many swaps and covers it would take back. */
  undone: number;
  /** The draft of the last version, which has them all. */
  lastDraft?: number;
  changesPast: boolean;
}

export async function previewPublishing({ db, programId }: Author, planId: string, number: number): Promise<Preview> {
  const { draft, revision, newer, current, breaches } = await loadCandidate(db, programId, planId, number);
  const last = await lastVersion(db, planId);
  const before = last?.schedule;
  const after = scheduleOf(revision, draft.entries, before);
  const affected = affectedBy(after, last);
  const addresses = await rosterAddresses(
    db,
    programId,
    affected.map(({ person }) => person),
  );
  const reachOf = (person: string): "app" | "mail" | "none" => {
    const { userId, email } = addresses.get(person) ?? {};
    return userId ? "app" : email && canSendMail() ? "mail" : "none";
  };
  const { today } = await programClock(db, programId);
  const touched = new Set(whoIsAffected(before, after).flatMap(({ changes }) => changes.map(({ period }) => period)));
  return {
    ...{
      name: after.name,
      words: after.words,
      base: current?.version ?? 0,
      published: current?.draft === number && !newer,
    },
    newDetails: newer
      ? firstFew(describeChanges((await loadRevision(db, planId, draft.revision)).plan, revision.plan), 4)
      : [],
    breaches: breaches.map(({ id, says, pin, allowed }) => {
      return {
        key: breachKey({ id, says }),
        rule: revision.plan.rules.find((rule) => rule.id === id)?.says,
        says,
        pin,
        reason: allowed?.reason,
      };
    }),
    affected: affected.map((one) => ({ ...one, reach: reachOf(one.person) })),
    unaffected: after.people.filter(({ id }) => !addresses.has(id)).length,
    undone: before ? await countUndone(db, planId, before, after) : 0,
    lastDraft: last?.draft,
    changesPast: before !== undefined && after.periods.some(({ id, to }) => touched.has(id) && to < today),
  };
}

/** Swaps and covers that are still in force in `before`, and of which `after` takes something back. */
async function countUndone(db: Reader, planId: string, before: Schedule, after: Schedule): Promise<number> {
  const keysOf = (schedule: Schedule): Set<string> =>
    new Set(placesOf(schedule).map((place) => `${place.person}\n${postKey(place)}`));
  const kept = keysOf(after);
  const lost = [...keysOf(before)].filter((key) => !kept.has(key));
  if (!lost.length) return 0;
  const versions = await db
    .select({ cause: publications.cause, schedule: publications.schedule })
    .from(publications)
    .where(eq(publications.planId, planId))
    .orderBy(publications.version);
  const keys = versions.map(({ schedule }) => keysOf(schedule));
  const sources = new Set(lost.map((key) => keys.findLastIndex((held) => !held.has(key)) + 1));
  return [...sources].filter((index) => versions[index] && versions[index].cause !== "publish").length;
}
