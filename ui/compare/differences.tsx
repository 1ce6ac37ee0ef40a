import type { ReactNode } from "react";
import { describeChanges, firstFew } from "@/plans/changes";
import { atLeastAsGood, type Judged } from "@/plans/review/compare";
import { Card, Notice } from "../kit";

/** Says when one draft is at least as good as another on everything. */
export function Verdict({ drafts }: { drafts: Judged[] }): ReactNode {
  const lines = drafts.flatMap((a, index) =>
    drafts.slice(index + 1).flatMap((b) => {
      const [forA, forB] = [atLeastAsGood(a, b), atLeastAsGood(b, a)];
      if (forA && forB) return `Drafts ${a.number} and ${b.number} are equal on every metric.`;
      const [better, worse] = forA ? [a, b] : [b, a];
      return forA || forB ? `Draft ${better.number} is at least as good as draft ${worse.number} on every metric.` : [];
    }),
  );
  return <Notice mood={lines.length ? "info" : "neutral"}>{lines.join(" ") || "No draft is as good as another on everything: each gives something up."}</Notice>;
}

export function Differences({ drafts }: { drafts: Judged[] }): ReactNode {
  const [first, ...others] = drafts as [Judged, ...Judged[]];
  const deniedOnlyIn = (a: Judged, b: Judged): string[] => a.report.denied.filter((id) => !b.report.denied.includes(id)).map(a.plan.says);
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
