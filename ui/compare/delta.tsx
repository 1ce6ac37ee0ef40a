import type { ReactNode } from "react";
import { figure } from "@/plans/shared/words";

/** A difference, signed. `gain` above zero is better. */
export function Delta({ by, gain }: { by: number; gain: number }): ReactNode {
  if (!by) return null;
  return (
    <span
      className={`ml-1.5 text-xs font-medium whitespace-nowrap ${gain > 0 ? "text-good" : gain < 0 ? "text-danger" : "text-muted"}`}
    >
      {by > 0 ? "+" : "−"}
      {figure(Math.abs(by))} {gain !== 0 && (gain > 0 ? "better" : "worse")}
    </span>
  );
}
