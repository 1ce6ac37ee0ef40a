import { groupBy, sumOf } from "../../shared/lists";
import {
  openMonth,
  requestedWhen,
  type Month,
  type MonthMetric,
  type MonthPerson,
  type MonthRequest,
  type MonthRule,
} from "..";
import { isGapsMetric } from "../metric-kinds/gaps";
import { requestSays } from "../requests";
import { grantedLeave } from "../residents";
import { withHistory } from "../setup/history";
import { allowedAtPublishing } from "./allowed";
import { dutyHoursOf } from "./duty-hours";
import { byMeasure, MEASURE_IDS, trackName } from "./measures";
import { definitionsOf, partsOfNights, type Definition } from "./metrics";
import { Counted, ownDates } from "./overlap";
import { talliers, type Tallier } from "./tally";
import type { Digest, Item, Worked } from "./types";

const NOTHING: Tallier = () => ({ value: 0, items: [] });
const thousandths = (value: number): number => Math.round(value * 1000) / 1000 + 0;

function levelOf(tags: string[]): string {
  const year = tags.map((tag) => /^pgy(\d+)$/.exec(tag)?.[1]).find(Boolean) ?? (tags.includes("intern") && 1);
  return year ? `PGY-${year}` : tags.includes("senior") ? "Senior" : "No level";
}

const trackOf = ({ tags = [], site }: MonthPerson): string =>
  trackName(
    tags.find((tag) => tag !== site && !/^(pgy\d+|intern|senior|half-month|full-month)$/.test(tag)) ?? "no program",
  );

function asked(request: MonthRequest, month: Month): string {
  if (request.work) return `Asked ${requestSays(request, month)}`;
  if (request.leave || request.shifts?.length) return `Asked to be ${requestSays(request, month)}`;
  return `Asked for ${requestedWhen(request)}`;
}

/** Requests that a chief denied, and those that the schedule does not keep. A request's reason stays out of the audit. */
function denials(worked: Worked, counted: Counted): Tallier {
  const { month, entries } = worked;
  const requests = month.requests?.map((request) => ({ ...request, status: undefined }));
  const unmet = new Set(openMonth({ ...month, rules: [], pins: [], metrics: [], requests }).check(entries).denied);
  const denied = (month.requests ?? []).filter(
    (request) => (request.status === "denied" || unmet.has(request.id)) && !counted.hasRequest(worked, request),
  );
  const byPerson = groupBy(denied, ({ person }) => person);
  return (person) => {
    const items = (byPerson.get(person) ?? []).map((request): Item => {
      const how = request.status === "denied" ? "denied by a chief" : "not granted by the schedule";
      return { date: request.from, says: `${asked(request, month)}: ${how}`, shifts: [] };
    });
    return { value: items.length, items: items.sort((a, b) => a.date.localeCompare(b.date)) };
  };
}

/** The month with the days that were counted already closed to each resident, so that they earn no share twice. */
function forShares(month: Month, repeated: Map<string, string[]>, definitions: Definition[]): Month {
  const shifts = month.shifts?.map(({ id }) => id);
  const closing = [...repeated].flatMap(([person, days], index): MonthRule[] =>
    days.length ? [{ id: `counted already ${index}`, kind: "forbid", who: [person], days, shifts }] : [],
  );
  const metrics = definitions.map((definition, index): MonthMetric => ({
    ...definition,
    id: `${index}`,
    better: "even",
  }));
  const requests = grantedLeave(month);
  return { ...month, rules: [...(month.rules ?? []), ...closing], metrics, pins: [], requests };
}

/** One month's part of the audit. `earlier` are the published months that it overlaps or follows closely. */
export function digestMonth(worked: Worked, earlier: readonly Worked[]): Digest {
  const { month, roster } = worked;
  const counted = new Counted(earlier);
  const entries = counted.newEntries(worked);
  const continued = withHistory(month, earlier);
  const people = (month.people ?? []).filter(({ id, scheduled }) => scheduled !== false && roster[id]);
  const repeated = new Map(
    people.map((person) => [
      person.id,
      ownDates(worked, person).filter((date) => counted.hasDay(roster[person.id], date)),
    ]),
  );

  const standard = definitionsOf(month);
  const even = (month.metrics ?? []).flatMap((metric) =>
    metric.better === "even" && !isGapsMetric(metric) ? [metric] : [],
  );
  const definitions = [...Object.values(standard).filter((definition) => definition !== undefined), ...even];
  const { metrics } = openMonth(forShares(month, repeated, definitions));
  const tallierOf = talliers(continued, entries, (person, monday) => counted.hasWeekend(roster[person], monday));

  /** The month's total is shared out in proportion to what each resident could have had of it. */
  const sharedOut = (tallier: Tallier, like: Definition | undefined, isOwnTotal = true) => {
    const metric = like && metrics[definitions.indexOf(like) + 1];
    const measured = new Set(metric?.people);
    const tallies = people.map(({ id }) => (measured.has(id) ? tallier : NOTHING)(id));
    const total = sumOf(tallies.map(({ value }) => value));
    const fair = isOwnTotal ? metric?.fair(total) : undefined;
    const weights = people.map(({ id }) => (measured.has(id) ? Math.max(0, fair?.[id] ?? metric!.share(id)) : 0));
    const each = total / (sumOf(weights) || Infinity);
    return tallies.map((tally, index) => ({ ...tally, share: weights[index]! * each }));
  };
  const columns = byMeasure((id) => {
    const definition = standard[id];
    return id === "denied"
      ? sharedOut(denials(worked, counted), standard.shifts, false)
      : sharedOut(definition ? tallierOf(definition) : NOTHING, definition);
  });
  // Shares of parts do not add up to a share of the whole, and a month that evens out the parts is not unfair.
  const parts = even
    .filter((metric) => partsOfNights(month).includes(metric))
    .map((part) => sharedOut(tallierOf(part), part));
  if (parts.length) {
    columns.nights = columns.nights.map((tally, index) => ({
      ...tally,
      share: sumOf(parts.map((part) => part[index]!.share)),
    }));
  }
  const leave = groupBy(grantedLeave(month), ({ person }) => person);
  const isNewWorkingDate = (person: string, date: string): boolean =>
    !repeated.get(person)!.includes(date) &&
    !leave.get(person)?.some(({ from, to = from }) => from <= date && date <= to);
  const byPerson = <T>(make: (index: number) => T): Record<string, T> =>
    Object.fromEntries(people.map(({ id }, index) => [roster[id]!, make(index)]));

  return {
    figures: people.map((person, index) => ({
      ...{ person: roster[person.id]!, level: levelOf(person.tags ?? []), track: trackOf(person) },
      days: ownDates(worked, person).filter((date) => isNewWorkingDate(person.id, date)).length,
      values: MEASURE_IDS.map((id) => thousandths(columns[id][index]!.value)),
      shares: MEASURE_IDS.map((id) => thousandths(columns[id][index]!.share)),
    })),
    surplus: Object.fromEntries(
      even.map((metric) => {
        const column = sharedOut(tallierOf(metric), metric);
        return [metric.id, byPerson((index) => thousandths(column[index]!.value - column[index]!.share))];
      }),
    ),
    items: byPerson((index) => byMeasure((id) => columns[id][index]!.items)),
    dutyHours: dutyHoursOf(continued, entries, roster, allowedAtPublishing(worked, earlier)),
  };
}
