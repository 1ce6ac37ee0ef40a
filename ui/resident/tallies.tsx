import type { ReactNode } from "react";
import type { OwnTally } from "@/plans/published/tallies";
import { counted, figure } from "@/plans/shared/words";
import type { PlanTallies } from "@/server/resident/own";
import { Card } from "../kit";

/** From zero to the group's highest: a band for the range, and a dot for the reader. */
function Range({ mine, low, high }: OwnTally): ReactNode {
  const at = (value: number): number => (high ? (100 * value) / high : 0);
  return (
    <div aria-hidden className="relative mx-1.5 h-3">
      <span className="absolute -inset-x-1.5 top-1.25 h-0.5 rounded-full bg-line" />
      <span
        className="absolute -mx-1.5 h-3 rounded-full bg-accent/20"
        style={{ left: `${at(low)}%`, right: `${100 - at(high)}%` }}
      />
      <span className="absolute -ml-1.5 size-3 rounded-full bg-accent" style={{ left: `${at(mine)}%` }} />
    </div>
  );
}

function GroupCells(tally: OwnTally): ReactNode {
  const { low, high, among } = tally;
  const range = low === high ? `all ${figure(low)}` : `${figure(low)} to ${figure(high)}`;
  return (
    <>
      <td className="w-1/4 pl-2">{among > 1 && <Range {...tally} />}</td>
      <td className="w-px pr-4 pl-3 text-right text-xs whitespace-nowrap text-muted">
        {among > 1 ? range : "private"}
      </td>
    </>
  );
}

export function Tallies({ name, words, group, tallies }: Omit<PlanTallies, "planId">): ReactNode {
  if (!tallies.length) return null;
  const among = Math.max(...tallies.map((tally) => tally.among));
  const peers = `Your group is the ${counted(among, words.person)}${group ? ` with ${group} days` : ""}.`;
  return (
    <Card
      flush
      title="Your tallies"
      description={`${name}. ${among > 1 ? peers : "Your group is too small to show without giving a colleague's figures."}`}
    >
      <table className="w-full [&_td]:tabular-nums">
        <thead className="text-xs text-muted">
          <tr className="*:pt-2.5 *:pb-1 *:font-medium">
            <td />
            <th className="px-2 text-right last:pr-4">You</th>
            {among > 1 && (
              <th colSpan={2} className="pr-4 text-right">
                Your group
              </th>
            )}
          </tr>
        </thead>
        <tbody>
          {tallies.map((tally) => (
            <tr key={tally.id} className="*:py-1.5 last:*:pb-3.5">
              <th scope="row" className="pl-4 text-left font-normal">
                {tally.name}
              </th>
              <td className="px-2 text-right font-semibold last:pr-4">{figure(tally.mine)}</td>
              {among > 1 && <GroupCells {...tally} />}
            </tr>
          ))}
        </tbody>
      </table>
    </Card>
  );
}
