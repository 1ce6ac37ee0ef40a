import { academicYear } from "../../shared/academic-year";
import { groupBy, indexes, sumOf } from "../../shared/lists";

/**
 * Table 1 of Hong and colleagues' paper on pediatric emergency shifts: bad sleep patterns and post-clinic shifts for each
 * month from July to June, a column for each year, with four statistics under each column.
 */

export const TABLE_MEASURES = ["badSleep", "postClinic"] as const;
export type TableMeasure = (typeof TABLE_MEASURES)[number];
export const STATISTICS = ["Average", "Standard deviation", "Median", "Mode"] as const;
/** July first, as `MM`. */
export const TABLE_MONTHS = indexes(12).map((index) => String(((index + 6) % 12) + 1).padStart(2, "0"));

export interface TableMonth extends Record<TableMeasure, number> {
  month: string;
  draftId: string;
  byHand: boolean;
  published: boolean;
}

export interface TableCell extends Record<TableMeasure, number> {
  month: string;
  /** More than one where two plans share a calendar month. */
  draftIds: string[];
  published: boolean;
}

export interface TableColumn {
  year: number;
  byHand: boolean;
  /** In the order of `TABLE_MONTHS`. */
  cells: (TableCell | null)[];
  /** In the order of `STATISTICS`. */
  statistics: Record<TableMeasure, number[]>;
}

/** The deviation is of the whole population, and the mode the lowest of equals, which gives the paper's own figures. */
export function statisticsOf(values: readonly number[]): number[] {
  const sorted = values.toSorted((a, b) => a - b);
  const mean = sumOf(sorted) / sorted.length;
  const deviation = Math.sqrt(sumOf(sorted.map((value) => (value - mean) ** 2)) / sorted.length);
  const middle = (sorted.length - 1) / 2;
  const [commonest] = [...groupBy(sorted, Number).values()].sort((a, b) => b.length - a.length);
  const median = (sorted[Math.floor(middle)]! + sorted[Math.ceil(middle)]!) / 2;
  return [mean, deviation, median, commonest![0]!].map((value) => Math.round(value * 100) / 100);
}

export function tableOne(months: readonly TableMonth[]): TableColumn[] {
  const columns = [...groupBy(months, ({ month, byHand }) => `${academicYear(month)} ${byHand}`).values()].map(
    (own) => {
      const cells = TABLE_MONTHS.map((number): TableCell | null => {
        const plans = own.filter(({ month }) => month.endsWith(`-${number}`));
        if (!plans[0]) return null;
        const [badSleep = 0, postClinic = 0] = TABLE_MEASURES.map((id) => sumOf(plans.map((plan) => plan[id])));
        const draftIds = plans.map(({ draftId }) => draftId);
        return {
          month: plans[0].month,
          draftIds,
          published: plans.every(({ published }) => published),
          badSleep,
          postClinic,
        };
      });
      const over = (id: TableMeasure): number[] => statisticsOf(cells.flatMap((cell) => cell?.[id] ?? []));
      const statistics = { badSleep: over("badSleep"), postClinic: over("postClinic") };
      return { year: academicYear(own[0]!.month), byHand: own[0]!.byHand, cells, statistics };
    },
  );
  return columns.sort((a, b) => a.year - b.year || Number(b.byHand) - Number(a.byHand));
}
