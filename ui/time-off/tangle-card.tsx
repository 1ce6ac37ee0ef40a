"use client";
import type { ReactNode } from "react";
import { dateRange } from "@/plans/shared/dates";
import { groupBy } from "@/plans/shared/lists";
import { capital, counted, listed } from "@/plans/shared/words";
import type { Plan } from "@/plans/planner";
import { Button, Card, Scroller } from "../kit";
import { usePlan } from "../plan/plan-context";
import { earlierWords, ImportanceBadge } from "./badges";
import type { Board, Deciding, Listed } from "./use-deciding";

export type View = "conflicts" | "options";

interface TangleProps {
  tangle: Board["tangles"][number];
  view: View;
  deciding: Deciding;
  earlier: Board["earlier"];
}

const MOST_SENTENCES = 4;

function spanOf({ grid }: Plan, requests: Listed[]): string {
  const periods = grid.periods.filter(({ id }) => requests.some((request) => request.periods.includes(id)));
  const [first, last] = [periods[0], periods.at(-1)];
  if (!first || !last) return "Outside these dates";
  return first === last ? first.name : dateRange(first.from, last.to);
}

/** Requests by conflicts, or by options. A decision that is being saved already hides the columns it rules out. */
export function TangleCard({ tangle, view, deciding, earlier }: TangleProps): ReactNode {
  const { plan } = usePlan();
  const { find, decide, pending } = deciding;
  const byConflict = view === "conflicts";
  const conflicts = tangle.conflicts.filter(({ requests }) => !requests.some((id) => pending.get(id) === "denied"));
  const options = tangle.options.filter((option) => !option.some((id) => pending.get(id) === "granted"));
  const columns = byConflict ? conflicts.map(({ requests }) => requests) : options;
  const rows = find(tangle.requests).filter(
    ({ id }) => !pending.has(id) && columns.some((column) => column.includes(id)),
  );
  if (!conflicts.length) return null;

  const span = spanOf(plan, find(tangle.requests));
  const busy = pending.size > 0;
  const one = byConflict ? "Conflict" : "Option";
  const cut = byConflict ? tangle.conflictCount > tangle.conflicts.length : tangle.more;
  const counts = `${counted(tangle.requests.length, "request")}, ${counted(tangle.conflictCount, "conflict")}, ${tangle.more ? "more than " : ""}${counted(tangle.options.length, "option")}`;
  return (
    <Card
      title={span}
      description={`${counts}.${cut ? ` Showing ${columns.length}: more appear as you decide.` : ""}`}
      flush
    >
      {byConflict && <Sentences conflicts={conflicts} />}
      <Scroller label={`${capital(view)}, ${span}`} className="max-h-[70dvh]">
        <table className="data-table [&_td]:py-1 [&_th]:py-1">
          <thead className="sticky top-0 z-10 bg-surface">
            <tr>
              <th scope="col">Request</th>
              <th scope="col" className="max-sm:hidden">
                Reason
              </th>
              <th scope="col">Decide</th>
              {columns.map((column, index) => (
                <th key={column.join()} scope="col" className="w-7 px-0.5! text-center">
                  {byConflict ? (
                    <>
                      <span className="sr-only">{one} </span>
                      {index + 1}
                    </>
                  ) : (
                    <Button
                      size="sm"
                      className="w-7 px-0!"
                      disabled={busy}
                      aria-label={`Choose option ${index + 1}`}
                      title={`Deny ${listed(find(column).map(({ says }) => says))}`}
                      onClick={() => decide(column, "denied")}
                    >
                      {index + 1}
                    </Button>
                  )}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ id, name, what, says, reason, importance, person }) => {
              const about = (
                <>
                  {reason} <ImportanceBadge importance={importance} />
                </>
              );
              return (
                <tr key={id} className="hover:bg-sunken">
                  <th scope="row" className="min-w-36">
                    {name} <span className="font-normal whitespace-nowrap text-muted">{what}</span>
                    <p className="text-xs font-normal text-muted">{earlierWords(earlier[person])}</p>
                    <div className="font-normal sm:hidden">{about}</div>
                  </th>
                  <td className="min-w-40 wrap-anywhere max-sm:hidden">{about}</td>
                  <td className="w-0 space-x-1 whitespace-nowrap">
                    <Button
                      size="sm"
                      variant="danger"
                      disabled={busy}
                      aria-label={`Deny: ${says}`}
                      onClick={() => decide([id], "denied")}
                    >
                      Deny
                    </Button>
                    <Button
                      size="sm"
                      disabled={busy}
                      aria-label={`Grant: ${says}`}
                      onClick={() => decide([id], "granted")}
                    >
                      Grant
                    </Button>
                  </td>
                  {columns.map((column) => (
                    <td key={column.join()} className="min-w-6 border-l px-0! text-center">
                      {column.includes(id) && (
                        <span
                          role="img"
                          aria-label={byConflict ? "in it" : "denied"}
                          className={byConflict ? "text-accent" : "font-semibold text-danger"}
                        >
                          {byConflict ? "●" : "✕"}
                        </span>
                      )}
                    </td>
                  ))}
                </tr>
              );
            })}
          </tbody>
        </table>
      </Scroller>
    </Card>
  );
}

/** Why the conflicts clash. Many share one sentence. */
function Sentences({ conflicts }: { conflicts: Board["tangles"][number]["conflicts"] }): ReactNode {
  const items = [...groupBy(conflicts.keys(), (index) => conflicts[index]!.says)].map(([says, columns]) => {
    const numbers = listed(
      columns.map((column) => String(column + 1)),
      "and",
      8,
    );
    const all = columns.length === conflicts.length;
    return (
      <p key={says}>
        {!all && (
          <span className="font-medium">
            {columns.length > 1 ? "Conflicts" : "Conflict"} {numbers}:{" "}
          </span>
        )}
        {says}
      </p>
    );
  });
  return (
    <div className="flex flex-col gap-1 border-b px-4 py-2.5">
      {items.slice(0, MOST_SENTENCES)}
      {items.length > MOST_SENTENCES && (
        <details>
          <summary className="cursor-pointer text-muted">Why the others clash</summary>
          {items.slice(MOST_SENTENCES)}
        </details>
      )}
    </div>
  );
}
