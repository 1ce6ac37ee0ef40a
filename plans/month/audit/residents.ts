import { groupBy, sumOf } from "../../shared/lists";
import { byMeasure, MEASURE_IDS, outlierSide, tenths, type MeasureId } from "./measures";
import type { MonthFigures } from "./types";

export interface Figure {
  value: number;
  share: number;
  outlier?: "above" | "below";
}

/** A resident over a range of months. `level` and `track` are those of their last month in it. */
export interface AuditedResident extends Pick<MonthFigures, "person" | "level" | "track" | "days"> {
  name: string;
  figures: Record<MeasureId, Figure>;
}

export const GROUPINGS = ["level", "track"] as const;
export type Grouping = (typeof GROUPINGS)[number];

/** Adds up each resident's months, which come in order of time. */
export function addUp(rows: readonly MonthFigures[], nameOf: (person: string) => string): AuditedResident[] {
  const total = (own: readonly MonthFigures[], list: "values" | "shares", index: number): number =>
    own.reduce((sum, row) => sum + row[list][index]!, 0);
  const shiftLength =
    total(rows, "values", MEASURE_IDS.indexOf("hours")) / total(rows, "values", MEASURE_IDS.indexOf("shifts")) || 1;
  return [...groupBy(rows, ({ person }) => person)].map(([person, own]): AuditedResident => {
    const { level, track } = own.at(-1)!;
    const figures = byMeasure((id, index): Figure => {
      const [value, share] = [total(own, "values", index), total(own, "shares", index)];
      return {
        value: tenths(value),
        share: tenths(share),
        outlier: outlierSide(id, value, share, id === "hours" ? shiftLength : 1),
      };
    });
    return { person, name: nameOf(person), level, track, days: sumOf(own.map(({ days }) => days)), figures };
  });
}

/** Someone at one end of a group, and how far from their share. */
export interface Extreme {
  person: string;
  over: number;
  outlier: boolean;
}

export interface TrendPoint {
  month: string;
  low: Extreme;
  high: Extreme;
  /** How far the group as a whole is from its share, for each resident. */
  mean: number;
}

export type Trend = { group: string; points: Record<MeasureId, TrendPoint[]> }[];

/** For each group, month by month: who was furthest above and below their share. */
export function trendOf(months: readonly { month: string; residents: AuditedResident[] }[], grouping: Grouping): Trend {
  const cells = months.flatMap(({ month, residents }) =>
    [...groupBy(residents, (resident) => resident[grouping])].map(([group, members]) => ({ month, group, members })),
  );
  const pointOf = (id: MeasureId, { month, members }: (typeof cells)[number]): TrendPoint => {
    const over = members.map(({ figures }) => figures[id].value - figures[id].share);
    const extreme = (value: number): Extreme => {
      const { person, figures } = members[over.indexOf(value)]!;
      return { person, over: tenths(value), outlier: figures[id].outlier !== undefined };
    };
    return {
      month,
      low: extreme(Math.min(...over)),
      high: extreme(Math.max(...over)),
      mean: tenths(sumOf(over) / over.length),
    };
  };
  return [...groupBy(cells, ({ group }) => group)]
    .map(([group, own]) => ({ group, points: byMeasure((id) => own.map((cell) => pointOf(id, cell))) }))
    .sort((a, b) => a.group.localeCompare(b.group));
}
