import type { ReactNode } from "react";
import { figuresOf, lead, type Figure, type Judged } from "@/plans/review/compare";
import { figure } from "@/plans/shared/words";
import { Card, Scroller } from "../kit";
import { Delta } from "./delta";

const differs = ({ values }: Figure): boolean => values.some((value) => value !== values[0]);

/** The metrics that differ come first. */
export function MetricTable({ drafts }: { drafts: Judged[] }): ReactNode {
  const rows = figuresOf(drafts).toSorted((a, b) => Number(differs(b)) - Number(differs(a)));
  return (
    <Card title="Metrics" flush>
      <Scroller label="Metrics of each draft">
        <table className="data-table">
          <DraftColumns first="Metric" drafts={drafts} />
          <tbody>
            {rows.map((row) => (
              <tr key={row.id} className={differs(row) ? undefined : "text-muted *:font-normal"}>
                <th scope="row">{row.name}</th>
                {row.values.map((value, column) => (
                  <td key={column}>
                    {value === undefined ? "–" : figure(value)}
                    {value !== undefined && row.values[0] !== undefined && (
                      <Delta by={value - row.values[0]} gain={lead(row, column, 0)} />
                    )}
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
