import type { ReactNode } from "react";
import type { Judged } from "@/plans/review/compare";
import { outcomeFor, type Outcome } from "@/plans/review/gains";
import { capital, figure, listed } from "@/plans/shared/words";
import { Card, Scroller } from "../kit";
import { Delta } from "./delta";
import { DraftColumns } from "./metric-table";

/** Each person's numbers that differ from the first draft's, and who comes out ahead. */
export function PeopleTable({ drafts }: { drafts: Judged[] }): ReactNode {
  const [first, ...others] = drafts as [Judged, ...Judged[]];
  const rows = first.plan.grid.people
    .map(({ id, name }) => ({ id, name, outcomes: others.map((draft) => outcomeFor(id, first, draft)) }))
    .filter(({ outcomes }) => outcomes.some(({ moves }) => moves.length));
  const those = (column: number, overall: Outcome["overall"]): string =>
    listed(rows.filter(({ outcomes }) => outcomes[column]!.overall === overall).map(({ name }) => name));

  const { person } = first.plan.words;
  return (
    <Card
      title="Who gains and who loses"
      description={`Against draft ${first.number}, as each ${person.one} would see it. A draft is better or worse for someone only if all their numbers that change go that way.`}
      flush
    >
      <div className="flex flex-col gap-1 border-b px-4 py-3 wrap-break-word last:border-b-0">
        {others.map(({ number }, column) => (
          <p key={number}>
            <span className="font-medium">Draft {number}</span> is <span className="text-good">better</span> for{" "}
            {those(column, "better") || "nobody"}, and <span className="text-danger">worse</span> for{" "}
            {those(column, "worse") || "nobody"}.
            {those(column, "mixed") && ` It could be either for ${those(column, "mixed")}.`}
          </p>
        ))}
      </div>
      {rows.length > 0 && (
        <Scroller label={`Differences for each ${person.one}`} className="max-h-120">
          <table className="data-table">
            <DraftColumns first={capital(person.one)} drafts={others} />
            <tbody>
              {rows.map(({ id, name, outcomes }) => (
                <tr key={id} className="align-top">
                  <th scope="row">{name}</th>
                  {outcomes.map(({ moves }, column) => (
                    <td key={column}>
                      {moves.map((move) => (
                        <p key={move.id}>
                          <span className="text-muted">{move.name}</span> {figure(move.now)}
                          <Delta by={move.by} gain={move.gain} />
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
