import type { ReactNode } from "react";
import type { DraftSummary } from "@/plans/drafts";
import { GOAL_NAMES, GOALS, type Weights } from "@/plans/rooms/goals";
import { figure } from "@/plans/shared/words";
import { Delta } from "../../../compare/delta";
import { Badge, cx, Scroller } from "../../../kit";
import { distanceToBound, lackOf, scoreUnder, type Answer } from "./answers";

export interface CasesProps {
  asIs: Answer;
  cases: Answer[];
  chosen: Answer;
  pick(runId: string): void;
}

/** A row for each case, measured against the plan as it is. */
export function CasesTable({ asIs, cases, chosen, pick, weights }: CasesProps & { weights: Weights }): ReactNode {
  const reweighted = cases.some((one) => one.weights);
  const columns = [
    {
      name: reweighted ? "Score by the plan's weights" : "Score",
      of: (summary: DraftSummary) => scoreUnder(weights, summary),
    },
    ...GOALS.map((goal) => ({ name: GOAL_NAMES[goal], of: ({ standings }: DraftSummary) => standings[goal] ?? 0 })),
  ];
  const row = (answer: Answer): ReactNode => {
    const { runId, name, draft } = answer;
    const pickable = answer !== asIs && cases.length > 1;
    return (
      <tr key={runId} className={cx("*:py-1.5", pickable && answer === chosen && "bg-accent-soft")}>
        <th scope="row" className="min-w-44">
          {pickable ? (
            <button
              type="button"
              className="link min-h-6 text-left"
              aria-pressed={answer === chosen}
              onClick={() => pick(runId)}
            >
              {name}
            </button>
          ) : (
            name
          )}
          {answer.adopted && (
            <>
              {" "}
              <Badge mood="good">Adopted</Badge>
            </>
          )}
        </th>
        {reweighted && (
          <td className="whitespace-nowrap text-muted">
            {GOALS.map((goal) => (answer.weights ?? weights)[goal]).join(" · ")}
          </td>
        )}
        {draft ? (
          <>
            {columns.map(({ name, of }) => {
              const by = asIs.draft ? of(draft.summary) - of(asIs.draft.summary) : 0;
              return (
                <td key={name} className="whitespace-nowrap">
                  {figure(of(draft.summary))}
                  <Delta by={by} gain={by} />
                </td>
              );
            })}
            <td className="whitespace-nowrap text-muted">{distanceToBound(draft.summary)}</td>
          </>
        ) : (
          <td colSpan={columns.length + 1} className="text-muted">
            {lackOf(answer)}
          </td>
        )}
      </tr>
    );
  };
  return (
    <Scroller label="Cases" className="max-h-112">
      <table className="data-table">
        <thead className="sticky top-0 bg-surface">
          <tr>
            <th scope="col">Case</th>
            {reweighted && (
              <th scope="col" title="Preferred half-days, extra rooms, weekly and bi-weekly patterns">
                Weights, in the order of the goals
              </th>
            )}
            {columns.map(({ name }) => (
              <th key={name} scope="col">
                {name}
              </th>
            ))}
            <th scope="col">Distance to the best</th>
          </tr>
        </thead>
        <tbody>{[asIs, ...cases].map(row)}</tbody>
      </table>
    </Scroller>
  );
}
