import { openValid } from "@/plans";
import type { Problem } from "@/plans/problem";
import { solvePlan } from "./solve";
import type { Control } from "./types";

export interface Possibility {
  key: string;
  status: "solved" | "impossible" | "unknown";
  /** Why it is impossible. */
  says?: string;
}

interface PossibleOptions extends Control {
  problems: { key: string; problem: Problem }[];
  onAnswers(answers: Possibility[]): void;
}

/** Whether each of some other problems has any schedule. `seconds` is the limit for each. */
export async function possibilities({ problems, onAnswers, ...control }: PossibleOptions): Promise<Possibility[]> {
  const answers: Possibility[] = [];
  for (const { key, problem } of problems) {
    if (control.stopped?.()) break;
    const { seconds, seed, stopped } = control;
    const result = await solvePlan(openValid(problem), { seconds, seed, stopped, first: true });
    const cause = result.status === "impossible" ? result.cause : undefined;
    answers.push({ key, status: result.status, says: cause && (cause.arithmetic ?? cause.says) });
    onAnswers(answers);
  }
  return answers;
}
