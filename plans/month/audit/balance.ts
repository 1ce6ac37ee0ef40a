import { put, type Operation } from "../../operations";
import { sameValue } from "../../shared/equal";
import { sumOf } from "../../shared/lists";
import type { Month, MonthMetric } from "..";
import { MEASURE_IDS } from "./measures";
import { definitionsOf, measureOf } from "./metrics";
import type { Digest } from "./types";

export interface Balance {
  /** The month's `even` metrics, and any that it needs in order to even out nights and holidays. */
  metrics: MonthMetric[];
  /** By a person's id in the month, then by metric id: how far above their fair share they stand. Zero is left out. */
  people: Record<string, Record<string, number>>;
}

const ADDED = { nights: "Night shifts", holidays: "Holiday shifts" } as const;

function evenMetrics(month: Month): MonthMetric[] {
  const metrics = month.metrics ?? [];
  const definitions = definitionsOf(month);
  const missing = (["nights", "holidays"] as const).flatMap((id): MonthMetric[] => {
    const definition = definitions[id];
    const covered = metrics.some((metric) => metric.id === id || measureOf(month, metric) === id);
    return definition && !covered ? [{ ...definition, id, name: ADDED[id], better: "even" }] : [];
  });
  return [...metrics.filter(({ better, kind }) => better === "even" && kind !== "gaps"), ...missing];
}

/** Where each of a month's residents stands after the year's `earlier` months. */
export function balanceOf(
  month: Month,
  roster: Record<string, string>,
  earlier: readonly Pick<Digest, "figures" | "surplus">[],
): Balance {
  const metrics = evenMetrics(month);
  const measures = metrics.map((metric) => MEASURE_IDS.findIndex((id) => id === measureOf(month, metric)));
  const months = earlier.map(({ figures, surplus }) => ({
    rows: new Map(figures.map((row) => [row.person, row])),
    surplus: new Map(Object.entries(surplus)),
  }));
  // The audit's own measure is there for every month; any other metric only where a month had one of that id.
  const standing = (person: string, { id }: MonthMetric, measure: number): number =>
    sumOf(
      months.map(({ rows, surplus }) => {
        const row = rows.get(person);
        return row && measure >= 0 ? row.values[measure]! - row.shares[measure]! : (surplus.get(id)?.[person] ?? 0);
      }),
    );
  const people = (month.people ?? [])
    .filter(({ scheduled }) => scheduled !== false)
    .map(({ id }) => {
      const values = metrics.map(
        (metric, index) =>
          [metric.id, Math.round(standing(roster[id] ?? "", metric, measures[index]!) * 100) / 100] as const,
      );
      return [id, Object.fromEntries(values.filter(([, value]) => value !== 0))] as const;
    });
  return { metrics, people: Object.fromEntries(people) };
}

/** What makes a month take a balance into account or, given none, stop doing so. */
export function operationsFor(month: Month, balance: Balance | null): Operation[] {
  const people = new Map(Object.entries(balance?.people ?? {}).filter(([, own]) => Object.keys(own).length));
  const isUsed = ({ id }: MonthMetric): boolean => [...people.values()].some((own) => Object.hasOwn(own, id));
  const added =
    balance?.metrics.filter((metric) => isUsed(metric) && !month.metrics?.some(({ id }) => id === metric.id)) ?? [];
  const changed = (month.people ?? []).filter((person) => !sameValue(person.balance, people.get(person.id)));
  return [
    ...added.map((metric) => put("metrics", metric)),
    ...changed.map((person) => put("people", { ...person, balance: people.get(person.id) })),
  ];
}
