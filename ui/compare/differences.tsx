import type { ReactNode } from "react";
import { describeChanges, firstFew } from "@/plans/changes";
import type { Judged } from "@/plans/review/compare";
import { Card } from "../kit";

export function Differences({ drafts }: { drafts: Judged[] }): ReactNode {
  const [first, ...others] = drafts as [Judged, ...Judged[]];
  const deniedOnlyIn = (a: Judged, b: Judged): string[] =>
    a.report.denied.filter((id) => !b.report.denied.includes(id)).map(a.plan.says);
  return (
    <Card title="Rules, pins and requests" description={`What differs from draft ${first.number}.`}>
      {others.map((draft) => {
        const lines = [
          ...describeChanges(first.plan, draft.plan),
          ...deniedOnlyIn(draft, first).map((says) => `Now not granted: ${says}`),
          ...deniedOnlyIn(first, draft).map((says) => `No longer left ungranted: ${says}`),
        ];
        return (
          <div key={draft.number}>
            <h3 className="font-medium">Draft {draft.number}</h3>
            <ul className="list-disc pl-5 text-muted">
              {(lines.length ? firstFew(lines, 16) : ["Nothing"]).map((line, index) => (
                <li key={index}>{line}</li>
              ))}
            </ul>
          </div>
        );
      })}
    </Card>
  );
}
