import { capital } from "../../shared/words";

/** What the audit tallies for each resident. The same eight for every month, whatever metrics a month defines. */
export const MEASURES = [
  { id: "shifts", name: "Shifts" },
  { id: "hours", name: "Hours" },
  { id: "nights", name: "Nights" },
  { id: "weekends", name: "Weekends" },
  { id: "holidays", name: "Holidays" },
  { id: "badSleep", name: "Bad sleep patterns" },
  { id: "postClinic", name: "Post-clinic shifts" },
  { id: "denied", name: "Denied requests" },
] as const;

export type MeasureId = (typeof MEASURES)[number]["id"];
export const MEASURE_IDS = MEASURES.map(({ id }) => id);
export const measureName = (id: MeasureId): string => MEASURES.find((measure) => measure.id === id)!.name;

export const byMeasure = <T>(make: (id: MeasureId, index: number) => T): Record<MeasureId, T> =>
  Object.fromEntries(MEASURE_IDS.map((id, index) => [id, make(id, index)])) as Record<MeasureId, T>;

/** Nobody is short-changed by having too few of these. */
const HARMS: readonly MeasureId[] = ["badSleep", "postClinic", "denied"];

/**
 * Whether a tally is further from its fair share than chance would usually put it: by the share's square root, and by 2
 * at least. `unit` is the size of one shift in that measure.
 */
export function outlierSide(id: MeasureId, value: number, share: number, unit = 1): "above" | "below" | undefined {
  const over = (value - share) / unit;
  if (Math.abs(over) < Math.max(2, Math.sqrt(share / unit)) - 1e-6) return undefined;
  return over > 0 ? "above" : HARMS.includes(id) ? undefined : "below";
}

export const OUTLIER_RULE =
  "An outlier is at least 2 from their fair share, and at least its square root: 2 from a share of 4, 10 from 100. Hours are judged in shifts of average length.";

/** "+1.5", "−2", "0". */
export function signed(value: number): string {
  const rounded = Math.round(value * 10) / 10;
  return rounded > 0 ? `+${rounded}` : rounded < 0 ? `−${-rounded}` : "0";
}

export const tenths = (value: number): number => Math.round(value * 10) / 10 + 0;

/** A program's tag as it is shown: "PEDS", "Family medicine". */
export const trackName = (tag: string): string => (tag.length <= 4 ? tag.toUpperCase() : capital(tag));
