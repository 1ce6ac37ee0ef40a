"use client";
import { useState, type ReactNode } from "react";
import type { Rule } from "@/plans/problem";
import { preferenceName, STRENGTHS } from "@/plans/shared/strength";
import { ChoiceBlank } from "./blanks";

type Firm = Pick<Rule, "weight" | "safety">;

interface FirmnessProps {
  rule: Firm;
  /** What a preference pays for each of. Missing where the rule cannot be one. */
  unit: string | undefined;
  canBeSafety: boolean;
  onChange(fields: Firm): void;
}

/** Whether a rule must hold or, in words, how strong a preference it is. It goes inside a `Sentence`. */
export function Firmness({ rule, unit, canBeSafety, onChange }: FirmnessProps): ReactNode {
  // A file's own weight stays on offer after another was tried.
  const [own] = useState(rule.weight);
  const weights = unit ? [...new Set([...Object.values(STRENGTHS), ...(own ? [own] : [])])].sort((a, b) => b - a) : [];
  const options: { value: "hard" | "safety" | number; label: string }[] = [
    ...(canBeSafety ? [{ value: "safety" as const, label: "It is a safety rule" }] : []),
    { value: "hard", label: "It must hold" },
    ...weights.map((value) => ({ value, label: `It is a ${preferenceName(value)}` })),
  ];
  if (options.length < 2) return null;
  const value = (unit && rule.weight) || (rule.safety && canBeSafety ? "safety" : "hard");
  return (
    <>
      <ChoiceBlank
        label="How firm"
        value={value}
        options={options}
        onChange={(how) =>
          onChange({ weight: typeof how === "number" ? how : undefined, safety: how === "safety" || undefined })
        }
      />
      {value !== "hard" && (
        <span className="text-muted">
          {value === "safety" ? "which no swap or repair may bend" : `counted for each ${unit}`}
        </span>
      )}
    </>
  );
}
