"use client";
import { useDeferredValue, type ReactNode } from "react";
import { isMonth } from "@/plans/month";
import type { Plan } from "@/plans/planner";
import { Notice } from "../../kit";
import { CellsPreview } from "../../setup";
import { supplyFor, useMonth } from "./use-month";

/** What a one-off adds: its rules in sentences, the cells they touch, and anything that could then not work. */
export function Effects({ preview: typed }: { preview: Plan | undefined }): ReactNode {
  const { plan } = useMonth();
  const preview = useDeferredValue(typed);
  if (!preview || !isMonth(preview)) return null;
  const known = new Set(plan.rules.map(({ id }) => id));
  const added = preview.rules.filter(({ id }) => !known.has(id));
  const giving = plan.rules.filter(
    (_, at) => preview.problem.rules?.[at]?.except?.length !== plan.problem.rules?.[at]?.except?.length,
  );
  const spots = added.flatMap((rule) => rule.spots());
  const personal = spots.filter(({ person }) => person);
  const before = new Set(supplyFor(plan).warnings.map(({ says }) => says));
  const warnings = supplyFor(preview).warnings.filter(({ says, certain }) => certain && !before.has(says));
  if (!added.length && !warnings.length) return null;
  return (
    <div className="flex flex-col gap-3 border-t pt-3">
      <ul aria-label="What this adds" className="list-disc pl-5">
        {added.map(({ id, meaning }) => (
          <li key={id}>{meaning}</li>
        ))}
        {giving.map(({ id, says }) => (
          <li key={id} className="text-muted">
            “{says}” gives way to this
          </li>
        ))}
      </ul>
      {warnings.map(({ says }) => (
        <Notice key={says} mood="warn">
          {says}
        </Notice>
      ))}
      {spots.length > 0 && <CellsPreview plan={preview} spots={personal.length ? personal : spots} />}
    </div>
  );
}
