import { cellKey, type Entry } from "@/plans/grid";
import type { Plan, Report } from "@/plans/planner";
import { byId, groupBy } from "@/plans/shared/lists";
import { widestSpread } from "@/plans/shared/standing";
import { capital, figure } from "@/plans/shared/words";
import type { Impossible, Unknown } from "@/solving/types";
import { EXIT, print, printJson } from "./io";

/** Columns padded to line up. */
export function table(rows: string[][]): string {
  const widths = (rows[0] ?? []).map((_, column) =>
    rows.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0),
  );
  return rows
    .map((row) =>
      row
        .map((cell, column) => cell.padEnd(widths[column]!))
        .join(" ")
        .trimEnd(),
    )
    .join("\n");
}

export function gridText({ grid }: Plan, entries: readonly Entry[]): string {
  const cells = groupBy(entries, cellKey);
  const choices = byId(grid.choices);
  const shown = (person: string, period: string): string =>
    cells
      .get(cellKey({ person, period }))
      ?.map(({ choice }) => choices.get(choice)?.label)
      .join("+") ?? ".";
  return table([
    ["", ...grid.periods.map(({ above }) => above)],
    ["", ...grid.periods.map(({ label }) => label)],
    ...grid.people.map(({ id, name }) => [name, ...grid.periods.map((period) => shown(id, period.id))]),
  ]);
}

export function reportText(plan: Plan, report: Report): string {
  const metrics = plan.metrics.map((metric) => {
    const tally = report.metrics[metric.id]!;
    const each = Object.values(tally.each ?? {});
    const range = each.length ? `${figure(Math.min(...each))} to ${figure(Math.max(...each))} each` : "";
    const evenness = tally.fair ? `, spread ${figure(widestSpread(plan, tally))}, imbalance ${tally.imbalance}` : "";
    return [metric.name, ` ${figure(tally.total)} `, range + evenness];
  });
  const totals = [
    `Cost: ${figure(report.cost)}`,
    ...(report.score === undefined ? [] : [`Score: ${figure(report.score)}`]),
  ];
  const denied = report.denied.slice(0, 30).map((id) => `Denied: ${plan.says(id)}`);
  const more = report.denied.length > denied.length ? [`and ${report.denied.length - denied.length} more denied`] : [];
  return [table(metrics), ...totals, ...denied, ...more].join("\n");
}

/** The keys that `solve` and `check` share. */
export const tallies = ({ metrics, denied, cost, score }: Report): object => ({ metrics, denied, cost, score });

/** Prints either of the answers that hold no schedule, and sets the exit status. */
export function printNoSchedule(plan: Plan, result: Impossible | Unknown, json: boolean | undefined): void {
  process.exitCode = result.status === "impossible" ? EXIT.broken : EXIT.outOfTime;
  if (result.status === "unknown") {
    return json
      ? printJson({ status: "unknown" })
      : print("Time ran out with no answer. It may still be possible: try more --seconds.");
  }
  const { members, says, arithmetic, minimal } = result.cause;
  if (json) return printJson({ status: "impossible", conflict: members, says, arithmetic, minimal });
  print([`${capital(`this ${plan.words.plan.one}`)} is impossible. ${says}`, arithmetic].filter(Boolean).join("\n"));
  if (members.length)
    print(["These cannot all hold:", ...members.map((member) => `  - ${member.says} (${member.id})`)].join("\n"));
  if (!minimal) print("Time ran out while this was being narrowed down, so some may play no part: try more --seconds.");
}
