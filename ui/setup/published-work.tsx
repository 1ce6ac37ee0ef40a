"use client";
import type { ReactNode } from "react";
import type { Plan } from "@/plans/planner";
import { removedWork } from "@/plans/review/removed-work";
import { dateAt } from "@/plans/shared/dates";
import { Notice } from "../kit";
import { usePlan } from "../plan/plan-context";
import { useDrafts, useJudged } from "../plan/use-drafts";
import { useProgram } from "../shell/program";

/** Warns where a change would take away people, or a kind of work, that the published version has. */
export function PublishedWork({ preview }: { preview: Plan }): ReactNode {
  const { plan } = usePlan();
  const { timeZone } = useProgram();
  const [published] = useJudged((useDrafts() ?? []).filter((draft) => draft.published === "now"));
  const says = published && removedWork(plan, preview, published.entries, dateAt(Date.now(), timeZone));
  return says && <Notice mood="warn">{says}</Notice>;
}
