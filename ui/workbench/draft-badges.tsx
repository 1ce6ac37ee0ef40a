import { TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { FROM_SOLVER } from "@/plans/drafts";
import { counted } from "@/plans/shared/words";
import { useEditCount } from "../edit/use-edits";
import { Badge } from "../kit";
import type { ListedDraft } from "../plan/use-drafts";

/** Wherever a draft is named, this says whether it breaks a rule. */
export function DraftBadges({ draft }: { draft: ListedDraft }): ReactNode {
  const { planId, number, summary, published, origin } = draft;
  const unsaved = useEditCount(planId, number);
  const past = FROM_SOLVER.includes(origin);
  return (
    <>
      {summary.broken > 0 ? (
        <Badge
          mood={past ? "warn" : "danger"}
          title={past ? "What has already happened breaks these rules, and no later change could mend that" : undefined}
        >
          <TriangleAlert aria-hidden className="size-3" />
          {summary.broken === 1 ? "1 breach" : `${summary.broken} breaches`}
          {past && " from the past"}
        </Badge>
      ) : (
        <Badge mood="good" title="It keeps every rule, pin and granted request that it was made under">
          Valid
        </Badge>
      )}
      {published && (
        <Badge mood={published === "now" ? "info" : "neutral"}>
          {published === "now" ? "Published" : "Was published"}
        </Badge>
      )}
      {origin === "what-if" && <Badge mood="warn">What-if</Badge>}
      {unsaved > 0 && <Badge mood="warn">{counted(unsaved, "edit")} not saved</Badge>}
    </>
  );
}
