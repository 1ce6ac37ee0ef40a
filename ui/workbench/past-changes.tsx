"use client";
import { useQuery } from "@tanstack/react-query";
import { useMemo, type ReactNode } from "react";
import { outside, pastChanges } from "@/plans/brief";
import { correctedCells } from "@/plans/drafts";
import { counted } from "@/plans/shared/words";
import { usePlan } from "../plan/plan-context";
import { useJudged } from "../plan/use-drafts";
import { useTRPC } from "../shell/api";
import { useBench } from "./bench";

/** What the next solve does with the cells of the past that are not as they were published. */
export function PastChanges(): ReactNode {
  const { planId, plan } = usePlan();
  const { brief, drafts, draft, entries, locks } = useBench();
  const inForce = useQuery(useTRPC().drafts.inForce.queryOptions({ planId })).data;
  const [published] = useJudged(drafts.filter((each) => each.published === "now"));
  const changed = useMemo(
    () =>
      inForce && published && draft
        ? pastChanges(plan, { entries: published.entries, today: inForce.today }, entries)
        : [],
    [plan, inForce, published, draft, entries],
  );
  if (!inForce || !draft || brief.choices.movePast) return null;
  const uncorrected = outside(changed, correctedCells(draft.summary, inForce.version));
  const [kept, restored] = [changed.length - uncorrected.length, outside(uncorrected, locks.cells).length];
  return (
    <>
      {kept > 0 && `With ${counted(kept, "corrected cell")}. `}
      {restored > 0 && (
        <span className="font-medium text-warn">A solve puts {counted(restored, "past cell")} back as published. </span>
      )}
    </>
  );
}
