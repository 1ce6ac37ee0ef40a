import type { ReactNode } from "react";
import { gainFor, valueIn, type Judged } from "@/plans/review/compare";
import { byId } from "@/plans/shared/lists";
import { capital, figure, listed } from "@/plans/shared/words";
import { Card, Scroller } from "../kit";
import { Delta } from "./delta";
import { DraftColumns, metricsOf } from "./metric-table";

/** Each person's metrics that differ from the first draft's, and who comes out ahead. */
export function PeopleTable({ drafts }: { drafts: Judged[] }): ReactNode {
  const [first, ...others] = drafts as [Judged, ...Judged[]];
  const metrics = metricsOf(drafts);
  const rows = [...byId(drafts.flatMap(({ plan }) => plan.grid.people)).values()]
    .map(({ id, name }) => ({
      id,
      name,
      moves: others.map((draft) =>
        metrics.flatMap((metric) => {
          const [was, now] = [valueIn(first, metric, id), valueIn(draft, metric, id)];
          return was === undefined || now === undefined || was === now
            ? []
            : [{ metric, now, by: now - was, gain: gainFor(id, metric, first, draft) }];
        }),
      ),
    }))
    .filter(({ moves }) => moves.some((list) => list.length));
  const only = (column: number, sign: number): string =>
    listed(
      rows
        .filter(
          ({ moves }) =>
            Math.max(...moves[column]!.map(({ gain }) => gain * sign)) > 0 &&
            moves[column]!.every(({ gain }) => gain * sign >= 0),
        )
        .map(({ name }) => name),
    ) || "nobody";

  const { person } = first.plan.words;
  return (
    <Card
      title="Who gains and who loses"
      description={`Against draft ${first.number}. On a metric that should be even, nearer a fair share is better.`}
      flush
    >
      <div className="flex flex-col gap-1 border-b px-4 py-3">
        {others.map(({ number }, column) => (
          <p key={number}>
            <span className="font-medium">Draft {number}</span> is simply <span className="text-good">better</span> for{" "}
            {only(column, 1)}, and simply <span className="text-danger">worse</span> for {only(column, -1)}.
          </p>
        ))}
      </div>
      {rows.length > 0 && (
        <Scroller label={`Differences for each ${person.one}`} className="max-h-120">
          <table className="data-table">
            <DraftColumns first={capital(person.one)} drafts={others} />
            <tbody>
              {rows.map(({ id, name, moves }) => (
                <tr key={id} className="align-top">
                  <th scope="row">{name}</th>
                  {moves.map((list, column) => (
                    <td key={column}>
                      {list.map(({ metric, now, by, gain }) => (
                        <p key={metric.id}>
                          <span className="text-muted">{metric.name}</span> {figure(now)}
                          <Delta
                            by={by}
                            gain={gain}
                            words={metric.better === "even" ? ["fairer", "less fair"] : undefined}
                          />
                        </p>
                      ))}
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </Scroller>
      )}
    </Card>
  );
}
