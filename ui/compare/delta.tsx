import type { ReactNode } from "react";
import { figure } from "@/plans/shared/words";

/** A difference, signed. `gain` above zero is better. */
export function Delta({
  by,
  gain,
  words = ["better", "worse"],
}: {
  by: number;
  gain: number;
  words?: [string, string];
}): ReactNode {
  if (!by) return null;
  return (
    <span
      className={`ml-1.5 text-xs font-medium whitespace-nowrap ${gain > 0 ? "text-good" : gain < 0 ? "text-danger" : "text-muted"}`}
    >
      {by > 0 ? "+" : "−"}
      {figure(Math.abs(by))} {gain !== 0 && words[gain > 0 ? 0 : 1]}
    </span>
  );
}
