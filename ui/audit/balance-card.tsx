"use client";
import { keepPreviousData, useMutation, useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { isMonth } from "@/plans/month";
import { operationsFor } from "@/plans/month/audit/balance";
import { signed } from "@/plans/month/audit/measures";
import { rangeInWords } from "@/plans/shared/academic-year";
import { Badge, Button, Card, cx, Loaded, Scroller } from "../kit";
import { usePlan } from "../plan/plan-context";
import { useTRPC } from "../shell/api";

/** Who is ahead and who behind before this month, and whether its drafts make up for that. */
export function BalanceCard(): ReactNode {
  const { planId, plan, revision } = usePlan();
  const trpc = useTRPC();
  const query = useQuery(trpc.audit.balance.queryOptions({ planId, revision }, { placeholderData: keepPreviousData }));
  const change = useMutation(trpc.audit.setBalance.mutationOptions());
  if (!isMonth(plan)) return null;
  const used = plan.problem.people?.some(({ balance }) => balance) ?? false;
  const pending = query.data !== undefined && operationsFor(plan.problem, query.data).length > 0;

  return (
    <Card
      title="The year's running balance"
      description="How far above or below their fair share each resident stands. Taken into account, the extra night or the holiday goes to whoever has had the fewest."
      flush
      actions={
        <>
          {used && <Badge mood={pending ? "warn" : "good"}>{pending ? "Out of date" : "Taken into account"}</Badge>}
          {pending && (
            <Button variant="primary" busy={change.isPending} onClick={() => change.mutate({ planId, on: true })}>
              {used ? "Bring it up to date" : "Take it into account"}
            </Button>
          )}
          {used && <Button onClick={() => change.mutate({ planId, on: false })}>Leave it out</Button>}
        </>
      }
    >
      <Loaded query={query}>
        {({ metrics, people, months }) =>
          months.length === 0 ? (
            <p className="p-4 text-muted">
              No earlier month of this academic year is published, so everyone starts even.
            </p>
          ) : (
            <Scroller label="Running balance" className="max-h-[32rem]">
              <table className="data-table">
                <caption className="caption-bottom border-t px-3 py-2 text-left text-xs text-muted">
                  From what was published and swapped, {rangeInWords({ from: months[0]!, to: months.at(-1)! })}. Plus
                  means more than their share.
                </caption>
                <thead className="sticky top-0 bg-surface">
                  <tr>
                    <th>Resident</th>
                    {metrics.map(({ id, name }) => (
                      <th key={id} className="text-right">
                        {name ?? id}
                      </th>
                    ))}
                  </tr>
                </thead>
                <tbody>
                  {plan.grid.people.map(({ id: person, name }) => (
                    <tr key={person}>
                      <th className="py-1!">{name}</th>
                      {metrics.map(({ id }) => {
                        const value = people[person]?.[id] ?? 0;
                        return (
                          <td
                            key={id}
                            className={cx(
                              "py-1! text-right",
                              Math.abs(value) < 0.5 ? "text-muted" : "font-semibold",
                              value >= 0.5 && "text-warn",
                            )}
                          >
                            {signed(value)}
                          </td>
                        );
                      })}
                    </tr>
                  ))}
                </tbody>
              </table>
            </Scroller>
          )
        }
      </Loaded>
    </Card>
  );
}
