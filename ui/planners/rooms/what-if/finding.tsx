import type { ReactNode } from "react";
import { GOAL_NAMES, GOALS } from "@/plans/rooms/goals";
import { figure, listed, uncapital } from "@/plans/shared/words";
import { Notice } from "../../../kit";
import type { Answer, WhatIf } from "./answers";

const scoreOf = ({ draft }: Answer): number => draft?.summary.score ?? -Number.MAX_VALUE;

export const rankedByScore = (cases: Answer[]): Answer[] => cases.toSorted((a, b) => scoreOf(b) - scoreOf(a));

interface FindingProps {
  kind: WhatIf["kind"];
  asIs: Answer;
  /** For the bottleneck, the best first. */
  cases: Answer[];
}

/** The answer in a sentence or two. */
export function Finding(props: FindingProps): ReactNode {
  const says = props.kind === "weights" ? ranges(props.cases) : difference(props);
  return says && <Notice>{says}</Notice>;
}

function ranges(cases: Answer[]): string {
  const found = cases.flatMap(({ draft }) => (draft ? [draft.summary.standings] : []));
  const range = (values: number[]): string => `${Math.min(...values)} to ${Math.max(...values)}`;
  const each = GOALS.map(
    (goal) => `${range(found.map((standings) => standings[goal] ?? 0))} ${uncapital(GOAL_NAMES[goal])}`,
  );
  return found.length ? `These weightings give ${listed(each)}. Pick one to compare it with the plan as it is.` : "";
}

function difference({ kind, asIs, cases: [best] }: FindingProps): string {
  const [before, after] = [asIs.draft?.summary, best?.draft?.summary];
  if (!best || !after) return "";
  const given = best.name.replace(/^(Any|One) /, (word) => `With ${word.toLowerCase()}`);
  if (!before) return asIs.run?.outcome === "impossible" ? `${given}, this impossible plan becomes possible.` : "";
  const gain = scoreOf(best) - scoreOf(asIs);
  // A difference is sure only if the worse side could not reach the better side's score with more time.
  const [lower, higher] = gain > 0 ? [before, after] : [after, before];
  const sure = gain ? lower.proved || (lower.bound ?? Infinity) < higher.score! : before.proved && after.proved;
  const doubt = sure ? "" : " Longer solves could change that, as these are not both proved the best.";
  // More freedom cannot lower the best score, so a fall there is only the search's luck.
  if (gain <= 0 && kind === "bottleneck") return `No single added room gave a better score.${doubt}`;
  if (gain <= 0 && kind === "switches") return `${given}, the score is no better.${doubt}`;
  const changes = GOALS.flatMap((goal) => {
    const by = (after.standings[goal] ?? 0) - (before.standings[goal] ?? 0);
    return by
      ? `${Math.abs(by)} ${by > 0 ? "more" : "fewer"} ${uncapital(GOAL_NAMES[goal]).slice(0, Math.abs(by) === 1 ? -1 : undefined)}`
      : [];
  });
  const effect = gain ? `${gain > 0 ? "rises" : "falls"} by ${figure(Math.abs(gain))}` : "stays the same";
  const detail = changes.length ? `: ${listed(changes)}` : "";
  const lead = kind === "bottleneck" ? `${best.name} gains the most. With it` : given;
  return `${lead}, the score ${effect}${detail}.${doubt}`;
}
