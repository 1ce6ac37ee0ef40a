"use client";
import { outside } from "@/plans/brief";
import { entriesWithin } from "@/plans/drafts";
import type { Cell } from "@/plans/grid";
import { changedCells } from "@/plans/review/compare";
import { cellOf } from "../grid/decor";
import { usePlan } from "../plan/plan-context";
import { useJudged, type ListedDraft } from "../plan/use-drafts";
import { useBench } from "./bench";

/** The last draft in this one's line that was not made by hand, or that was published. */
function unedited(drafts: readonly ListedDraft[], draft: ListedDraft | undefined): ListedDraft | undefined {
  const parent = draft?.origin === "edit" && !draft.published && drafts.find(({ number }) => number === draft.parent);
  return parent ? unedited(drafts, parent) : draft;
}

/** Finds the cells edited by hand, saved or not, that neither a lock nor a rule about that person would keep. */
export function useHandEdits(): () => Cell[] {
  const { plan } = usePlan();
  const { drafts, draft, entries, edits, locks } = useBench();
  const start = unedited(drafts, draft);
  const [original] = useJudged(start ? [start] : []);
  return () => {
    if (start ? !original : !edits.done) return [];
    const before = entriesWithin(plan.grid, original?.entries ?? []);
    const edited = outside([...changedCells(before, entriesWithin(plan.grid, entries))].map(cellOf), locks.cells);
    if (!edited.length) return [];
    const { broken, missed } = plan.check(before);
    const personal = new Set(plan.rules.filter((rule) => rule.personal).map(({ id }) => id));
    const remembered = [...broken, ...missed]
      .flatMap(({ id, spots }) => (personal.has(id) ? spots : []))
      .flatMap(({ person, period }) => (person && period ? { person, period } : []));
    return outside(edited, remembered);
  };
}
