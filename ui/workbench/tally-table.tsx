"use client";
import type { ReactNode } from "react";
import type { MetricInfo, Plan, Progress } from "@/plans/planner";
import { valueIn } from "@/plans/review/compare";
import { sumOf } from "@/plans/shared/lists";
import { bounds, capital, figure } from "@/plans/shared/words";
import type { TallyColumn } from "../grid/person-grid";
import { EmptyState, Scroller } from "../kit";
import { useBench, type Bench } from "./bench";

const met = ({ have, min = 0, max = Infinity }: Progress): boolean => min <= have && have <= max;
const shown = (value: number | undefined): string => (value === undefined ? "" : figure(value));

export const progressSays = (progress: Progress): string =>
  `${progress.name}: ${progress.have} (needs ${bounds(progress.min, progress.max)})`;

/** The metrics at the end of a row: those chosen, or else the few that fit. */
export function tallyMetrics(plan: Plan, chosen: readonly string[] | undefined): MetricInfo[] {
  const perPerson = plan.metrics.filter(({ people }) => people);
  if (chosen) return perPerson.filter(({ id }) => chosen.includes(id));
  const even = perPerson.filter(({ better }) => better === "even");
  return (even.length ? even : perPerson).slice(0, 3);
}

export function rowTallies(
  { plan, entries, report }: Pick<Bench, "plan" | "entries" | "report">,
  chosen?: readonly string[],
): TallyColumn[] {
  if (!report) return [];
  const columns = tallyMetrics(plan, chosen).map((metric) => ({
    label: metric.name,
    of: (person: string) => ({ value: shown(valueIn({ plan, report }, metric, person)), says: metric.name }),
  }));
  const { progress } = plan;
  if (!progress) return columns;
  const requirements = (person: string): { value: string; says: string } => {
    const all = progress(entries, person);
    return { value: `${all.filter(met).length}/${all.length}`, says: all.map(progressSays).join("\n") };
  };
  const values = new Map(plan.grid.people.map(({ id }) => [id, requirements(id)]));
  return [{ label: "Needs met", of: (person) => values.get(person)! }, ...columns];
}

/** Every metric, for each person and in total. */
export function TallyTable(): ReactNode {
  const { plan, report } = useBench();
  if (!report) return <EmptyState title="No tallies yet" description="Solve to make a first draft." />;
  const value = (metric: (typeof plan.metrics)[number], person: string): number | undefined =>
    valueIn({ plan, report }, metric, person);
  return (
    <Scroller label="Tallies" className="min-h-0">
      <table className="data-table">
        <thead className="sticky top-0 bg-surface">
          <tr>
            <th scope="col">{capital(plan.words.person.one)}</th>
            {plan.metrics.map(({ id, name }) => (
              <th key={id} scope="col" className="text-right">
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {plan.grid.people.map(({ id, name }) => (
            <tr key={id} className="*:py-1.5 hover:bg-sunken">
              <th scope="row" className="whitespace-nowrap">
                {name}
              </th>
              {plan.metrics.map((metric) => (
                <td key={metric.id} className="text-right">
                  {shown(value(metric, id))}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
        <tfoot className="sticky bottom-0 bg-sunken font-semibold">
          <tr>
            <th scope="row">Total</th>
            {plan.metrics.map((metric) => (
              <td key={metric.id} className="text-right">
                {shown(
                  metric.people
                    ? sumOf(metric.people.map((person) => value(metric, person) ?? 0))
                    : report.metrics[metric.id]?.total,
                )}
              </td>
            ))}
          </tr>
        </tfoot>
      </table>
    </Scroller>
  );
}
