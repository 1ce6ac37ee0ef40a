import { eq, max } from "drizzle-orm";
import { drafts } from "@/db/schema";
import type { Tx } from "@/db/types";
import { avoidable, type Held } from "@/plans/brief";
import { describeChanges, firstFew } from "@/plans/changes";
import {
  entriesWithin,
  entryDifference,
  FROM_SOLVER,
  summarise,
  type Corrections,
  type DraftOrigin,
} from "@/plans/drafts";
import { cellKey, type Entry } from "@/plans/grid";
import { counted } from "@/plans/shared/words";
import type { Author } from "../core/actor";
import { one, refused } from "../core/errors";
import { notify } from "../core/events";
import { loadRevision, lockPlan, type Revision } from "../plans/load";
import { loadDraft, type Draft } from "./load";

export interface NewDraft {
  revision: Revision;
  entries: Entry[];
  origin: DraftOrigin;
  /** The number of the draft that it came from. */
  parent?: number | null;
  name?: string | null;
  proved?: boolean;
  bound?: number;
  /** What the solver had to keep. Its schedule may break what that had already broken. */
  past?: Held;
  /** By default, its parent's. */
  corrections?: Corrections;
}

/** The only way that a draft is stored: checked first, and marked with what it breaks. Call it inside `write`. */
export async function storeDraft(tx: Tx, author: Author, draft: NewDraft): Promise<Draft> {
  const { revision, entries, origin, parent, name, proved, bound } = draft;
  const { planId, plan } = revision;
  if (entriesWithin(plan.grid, entries).length < entries.length) {
    const { person, period, choice, plan: what } = plan.words;
    throw refused(
      `The schedule names a ${person.one}, ${period.one} or ${choice.one} that is not in this ${what.one}.`,
    );
  }
  const report = plan.check(entries);
  const [breach] = FROM_SOLVER.includes(origin) ? avoidable(plan, report.broken, draft.past) : [];
  if (breach) throw new Error(`The checker refused the solver's schedule, at ${breach.id}`);
  await lockPlan(tx, planId);
  const [last] = await tx
    .select({ number: max(drafts.number) })
    .from(drafts)
    .where(eq(drafts.planId, planId));
  const source = parent ? await loadDraft(tx, planId, parent) : undefined;
  const corrections = draft.corrections ?? source?.summary.corrections;
  const values = {
    planId,
    parent,
    origin,
    entries,
    name,
    number: (last?.number ?? 0) + 1,
    revision: revision.number,
    summary: { ...summarise(plan, report), proved, bound, corrections },
    changes: source ? await changesFrom(tx, source, draft) : [],
    authorId: author.userId,
  };
  const stored = one(await tx.insert(drafts).values(values).returning(), "draft");
  await notify(tx, { programId: author.programId, planId }, "drafts");
  return stored;
}

async function changesFrom(tx: Tx, parent: Draft, { revision, entries }: NewDraft): Promise<string[]> {
  const before = await loadRevision(tx, parent.planId, parent.revision);
  const { added, removed } = entryDifference(parent.entries, entries);
  const cells = new Set([...added, ...removed].map(cellKey)).size;
  const moved = cells ? `${counted(cells, "cell")} changed` : "The same schedule";
  return [...firstFew(describeChanges(before.plan, revision.plan)), moved];
}
