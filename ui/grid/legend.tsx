import type { ReactNode } from "react";
import type { Choice } from "@/plans/grid";
import { Chip } from "../kit";

const MARKINGS = [
  ["asked", "asked for"],
  ["denied", "request denied"],
  ["duty", "clinic or other duty"],
  ["away", "off rotation"],
  ["locked", "locked"],
  ["commented", "comment"],
] as const;

export function Legend({ choices }: { choices: Choice[] }): ReactNode {
  return (
    <div className="flex flex-wrap items-center gap-x-3 gap-y-1 px-3 py-2 text-xs text-muted">
      {choices.map((choice) => (
        <span key={choice.id} className="inline-flex items-center gap-1">
          <Chip choice={choice} />
          {[choice.name !== choice.label && choice.name, choices.length <= 8 && choice.detail]
            .filter(Boolean)
            .join(", ")}
        </span>
      ))}
      {MARKINGS.map(([flag, says]) => (
        <span key={flag} className="inline-flex items-center gap-1">
          <span className="schedule" style={{ minWidth: 0 }}>
            <span data-cell data-flags={flag} className="size-4.5 rounded-sm border">
              <span />
            </span>
          </span>
          {says}
        </span>
      ))}
    </div>
  );
}
