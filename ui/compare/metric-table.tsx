import type { ReactNode } from "react";
import type { MetricInfo } from "@/plans/planner";
import type { Better } from "@/plans/problem";
import { valueIn, type Judged } from "@/plans/review/compare";
import { byId } from "@/plans/shared/lists";
import { advantage } from "@/plans/shared/standing";
import { figure } from "@/plans/shared/words";
import { Card, Scroller } from "../kit";
import { Delta } from "./delta";

export const metricsOf = (drafts: Judged[]): MetricInfo[] => [...byId(drafts.flatMap(({ plan }) => plan.metrics)).values()];

export const standingName = ({ name, better }: Pick<MetricInfo, "name" | "better">): string => (better === "even" ? `${name} (spread)` : name);

export function MetricTable({ drafts }: { drafts: Judged[] }): ReactNode {
  const row = (name: string, better: Better, of: (draft: Judged) => number | undefined) => ({ name, better, values: drafts.map(of) });
  const extras = [
    row("Score", "high", ({ report }) => report.score),
    row("Cost of preferences not kept", "low", ({ report }) => report.cost),
    row("Breaches", "low", ({ report }) => report.broken.length),
  ];
  const rows = [
    ...metricsOf(drafts).map((metric) => row(standingName(metric), metric.better, (draft) => valueIn(draft, metric))),
    ...extras.filter(({ values }) => values.some(Boolean)),
  ];
  return (
    <Card title="Metrics" flush>
      <Scroller label="Metrics of each draft">
        <table className="data-table">
          <DraftColumns first="Metric" drafts={drafts} />
          <tbody>
            {rows.map(({ name, better, values }, index) => (
              <tr key={index}>
                <th scope="row">{name}</th>
                {values.map((value, column) => (
                  <td key={column}>
                    {value === undefined ? "–" : figure(value)}
                    {value !== undefined && values[0] !== undefined && <Delta by={value - values[0]} gain={advantage({ better }, value, values[0])} />}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
    </Card>
  );
}

export function DraftColumns({ first, drafts }: { first: string; drafts: Judged[] }): ReactNode {
  return (
    <thead className="sticky top-0 bg-surface">
      <tr>
        <th scope="col">{first}</th>
        {drafts.map(({ number }) => (
          <th key={number} scope="col" className="whitespace-nowrap">
            Draft {number}
          </th>
        ))}
      </tr>
    </thead>
  );
}
