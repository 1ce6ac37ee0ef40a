import type { ReactNode } from "react";
import { atLeastAsGood, type Judged } from "@/plans/review/compare";
import { verdicts } from "@/plans/review/verdict";
import { Card } from "../kit";

/** What differs in the metrics, in a sentence for each draft. */
export function Summary({ drafts }: { drafts: Judged[] }): ReactNode {
  const [first, ...others] = drafts as [Judged, ...Judged[]];
  const outdone = others.flatMap((draft) => {
    const by = others.find((other) => atLeastAsGood(other, draft) && !atLeastAsGood(draft, other));
    return by ? `Draft ${by.number} is at least as good as draft ${draft.number} on every metric.` : [];
  });
  return (
    <Card title="What differs" description={`Measured against draft ${first.number}.`}>
      <ul aria-label="What differs" className="flex max-w-4xl flex-col gap-2 text-base wrap-break-word">
        {verdicts(drafts).map((says, index) => (
          <li key={drafts[index]!.number}>
            <span className="font-semibold">Draft {drafts[index]!.number}</span> {says}
          </li>
        ))}
      </ul>
      {outdone.length > 0 && <p className="text-muted">{outdone.join(" ")}</p>}
    </Card>
  );
}
