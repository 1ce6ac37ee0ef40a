import { ArrowRight, Minus, Plus } from "lucide-react";
import type { ReactNode } from "react";
import type { Affected, Change } from "@/plans/published/changes";
import { counted } from "@/plans/shared/words";
import { Badge, cx } from "../kit";

const SIGNS = {
  added: [Plus, "bg-good-soft text-good"],
  removed: [Minus, "bg-danger-soft text-danger"],
  changed: [ArrowRight, "bg-warn-soft text-warn"],
} as const;

export const Sentences = ({ lines }: { lines: readonly string[] }): ReactNode =>
  lines.map((line, index) => <p key={index}>{line}.</p>);

export function ChangeList({ changes }: { changes: readonly Change[] }): ReactNode {
  return (
    <ul className="flex flex-col gap-1 empty:hidden">
      {changes.map(({ kind, says }, index) => {
        const [Icon, colours] = SIGNS[kind];
        return (
          <li key={index} className="flex gap-2">
            <Icon aria-hidden className={cx("mt-0.5 size-4 shrink-0 rounded-full p-0.5", colours)} />
            {says}
          </li>
        );
      })}
    </ul>
  );
}

const REACH = { app: null, mail: <Badge>By email only</Badge>, none: <Badge mood="warn">No account</Badge> };
const FEW = 4;

/** Short lists of changes are open, and long ones folded. */
export function AffectedList({
  affected,
}: {
  affected: readonly (Affected & { reach?: keyof typeof REACH })[];
}): ReactNode {
  return (
    <ul className="divide-y rounded-lg border empty:hidden">
      {affected.map(({ person, name, changes, reach = "app" }) => (
        <li key={person}>
          <details open={changes.length <= FEW}>
            <summary className="px-3 py-2 marker:text-muted">
              <span className="mr-2 font-medium">{name}</span>
              {REACH[reach]}
              <span className="float-right text-muted">{counted(changes.length, "change")}</span>
            </summary>
            <div className="px-3 pb-2.5">
              <ChangeList changes={changes} />
            </div>
          </details>
        </li>
      ))}
    </ul>
  );
}
