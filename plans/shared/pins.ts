import { wholeDistance } from "@/engine/model/shares";
import { TOLERANCE } from "@/engine/model/types";
import type { Grid, GridPerson } from "../grid";
import type { Breach, MetricInfo, PinInfo, Tally, Words } from "../planner";
import type { Pin } from "../problem";
import { didYouMean, type Faults } from "./faults";
import { byId, groupBy, sumOf } from "./lists";
import { describeSelector, type Catalog } from "./names";
import { bounds, figure, uncapital } from "./words";

interface PinContext {
  metrics: MetricInfo[];
  everyone: Catalog;
  grid: Grid;
  words: Words;
  faults: Faults;
  excused?: string[];
}

export const takesOnlyMax = ({ of }: Pick<Pin, "of">): boolean => of === "spread" || of === "imbalance";

/** Equal for people among whom a spread is taken. */
export const spreadGroup = ({ group, share = 1 }: GridPerson): string => `${group} ${share}`;

export function resolvePins(pins: readonly Pin[], context: PinContext): PinInfo[] {
  const { metrics, everyone, grid, words, faults, excused: away = [] } = context;
  const metricById = byId(metrics);
  const personById = byId(grid.people);
  return pins.flatMap((pin, index) => {
    const path = ["pins", index];
    const selected = new Set(everyone.select(pin.who, [...path, "who"]).map((person) => everyone.items[person]!.id));
    const metric = metricById.get(pin.metric);
    if (!metric) {
      faults.add(
        [...path, "metric"],
        `no metric is called "${pin.metric}"${didYouMean(pin.metric, metricById.keys())}`,
      );
      return [];
    }
    if (takesOnlyMax(pin) && pin.min !== undefined) {
      faults.add([...path, "min"], `${pin.of === "spread" ? "a spread" : "an imbalance"} takes only a max`);
    }
    if (!metric.people && (pin.of !== "total" || pin.who?.length || pin.group !== undefined)) {
      faults.add(path, `"${metric.name}" is only a total, so its pin must be of the total, with no who or group`);
    }
    const chosen = (metric.people ?? []).filter(
      (id) => selected.has(id) && (pin.group === undefined || personById.get(id)?.group === pin.group),
    );
    const people = takesOnlyMax(pin) ? chosen.filter((id) => !away.includes(id)) : chosen;
    const onLeave = people.filter((id) => away.includes(id));
    // Others make up a total, as they do coverage, if there are any.
    const excused = pin.of === "each" || onLeave.length === people.length ? onLeave : [];
    return [{ id: pin.id, pin, metric, people, excused, says: pin.name || pinSentence(pin, metric, everyone, words) }];
  });
}

function pinSentence(pin: Pin, metric: MetricInfo, everyone: Catalog, words: Words): string {
  const group = pin.group === undefined ? "" : ` with ${pin.group} working days`;
  const whom = (number: "each" | "all"): string => describeSelector(everyone, pin.who, words.person, number) + group;
  const among = pin.who?.length || group ? whom("all") : "";
  if (pin.of === "each") return `${metric.name}: ${bounds(pin.min, pin.max)} for ${whom("each")}`;
  if (pin.of === "total") return `${metric.name}: ${bounds(pin.min, pin.max)} in total${among && ` for ${among}`}`;
  return `${metric.name}: ${pin.of === "spread" ? "a spread" : "an imbalance"} of ${bounds(undefined, pin.max)}${among && ` among ${among}`}`;
}

/** The highest and lowest person of each group among `people`. */
export function extremes(
  each: Record<string, number>,
  people: readonly GridPerson[],
): { high: GridPerson; low: GridPerson; spread: number }[] {
  const measured = people.filter((person) => Object.hasOwn(each, person.id));
  return [...groupBy(measured, spreadGroup).values()].map((group) => {
    const sorted = group.toSorted((a, b) => each[a.id]! - each[b.id]!);
    const [low, high] = [sorted[0]!, sorted.at(-1)!];
    return { high, low, spread: each[high.id]! - each[low.id]! };
  });
}

/** The minimum that binds one person or, without one, the total. */
export const pinMin = ({ pin, excused = [] }: PinInfo, person?: string): number | undefined =>
  (person === undefined ? excused.length : excused.includes(person)) ? undefined : pin.min;

export function checkPin(info: PinInfo, tally: Tally, grid: Grid): Breach[] {
  const { id, pin, metric, people: ids } = info;
  const outside = (value: number, person?: string): boolean =>
    value < (pinMin(info, person) ?? -Infinity) - TOLERANCE || value > (pin.max ?? Infinity) + TOLERANCE;
  const selected = new Set(ids);
  const people = grid.people.filter((person) => selected.has(person.id));
  const each = tally.each ?? {};
  const what = uncapital(metric.name);
  const allowed = `the pin says ${bounds(pin.min, pin.max)}`;
  const has = (person: GridPerson): string => `${person.name} has ${figure(each[person.id]!)}`;

  if (pin.of === "total") {
    const total = tally.each ? sumOf(ids.map((person) => each[person]!)) : tally.total;
    return outside(total) ? [{ id, says: `${metric.name} come to ${figure(total)}, and ${allowed}`, spots: [] }] : [];
  }
  if (pin.of === "each") {
    return people
      .filter((person) => outside(each[person.id]!, person.id))
      .map((person) => ({ id, says: `${has(person)} ${what}, and ${allowed}`, spots: [{ person: person.id }] }));
  }
  if (pin.of === "imbalance") {
    const fair = metric.fair(tally.total);
    return people
      .filter((person) => outside(wholeDistance(each[person.id]! - fair[person.id]!) || 0))
      .map((person) => ({
        id,
        says: `${has(person)} ${what} against a fair share of ${figure(fair[person.id]!)}, and the pin says less than ${Math.floor(pin.max! + TOLERANCE) + 1} from it`,
        spots: [{ person: person.id }],
      }));
  }
  return extremes(each, people)
    .filter(({ spread }) => outside(spread))
    .map(({ high, low }) => ({
      id,
      says: `${has(high)} ${what} and ${has(low)}, and ${allowed} apart`,
      spots: [{ person: high.id }, { person: low.id }],
    }));
}
