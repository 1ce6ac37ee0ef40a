import { and, eq } from "drizzle-orm";
import { drafts } from "@/db/schema";
import type { Entry } from "@/plans/grid";
import { counted } from "@/plans/shared/words";
import type { Author } from "../core/actor";
import { notFound, one } from "../core/errors";
import { write } from "../core/write";
import { loadCurrent, loadRevision } from "../plans/load";
import { loadRun } from "../runs/load";
import { storeDraft } from "./store";

/** Hand edits become a child draft, judged by the plan's current rules. */
export function saveEdits(
  author: Author,
  input: { planId: string; parent?: number; entries: Entry[] },
): Promise<{ draft: number }> {
  const { planId, parent, entries } = input;
  return write(author, async (tx) => {
    const revision = await loadCurrent(tx, planId);
    const { number, summary } = await storeDraft(tx, author, { revision, entries, parent, origin: "edit" });
    const breaks = summary.broken ? `, with ${counted(summary.broken, { one: "breach", many: "breaches" })}` : "";
    return {
      value: { draft: number },
      event: { action: "draft.edit", says: `Saved hand edits as draft ${number}${breaks}`, planId },
    };
  });
}

export function openTradeOffPoint(
  author: Author,
  input: { planId: string; runId: string; point: number },
): Promise<{ draft: number }> {
  const { planId } = input;
  return write(author, async (tx) => {
    const run = await loadRun(tx, planId, input.runId);
    const point = (run.result ?? run.progress)?.points?.[input.point];
    if (!point) throw notFound("point");
    const revision = await loadRevision(tx, planId, run.revision);
    const { number } = await storeDraft(tx, author, {
      revision,
      entries: point.entries,
      parent: run.parent,
      past: run.task.locks?.past,
      origin: "trade-off",
    });
    return {
      value: { draft: number },
      event: { action: "draft.trade-off", says: `Opened draft ${number} from a trade-off curve`, planId },
    };
  });
}

export function labelDraft(
  author: Author,
  input: { planId: string; draft: number; name?: string; starred?: boolean },
): Promise<void> {
  const { planId, draft, name, starred } = input;
  return write(author, async (tx) => {
    const rows = await tx
      .update(drafts)
      .set({ number: draft, name: name === "" ? null : name, starred })
      .where(and(eq(drafts.planId, planId), eq(drafts.number, draft)))
      .returning({ id: drafts.id });
    one(rows, "draft");
    const says =
      name === undefined ? `${starred ? "Starred" : "Unstarred"} draft ${draft}` : `Named draft ${draft} “${name}”`;
    return { value: undefined, event: { action: "draft.label", says, planId }, topics: ["drafts"] };
  });
}
