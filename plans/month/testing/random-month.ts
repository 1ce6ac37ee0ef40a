import fc from "fast-check";
import { Random } from "@/engine/random";
import type { Entry } from "@/plans/grid";
import type { Plan } from "@/plans/planner";
import { addDays } from "@/plans/shared/dates";
import { MONTH_FORMAT, type Month, type MonthRule } from "..";

export interface MonthSize {
  people?: number;
  dates?: number;
  shifts?: number;
  rules?: number;
  requests?: number;
  pins?: number;
  /** Default: all eight. */
  kinds?: MonthRule["kind"][];
}

// Two of these reach a clock change in Detroit, and one a new year.
const STARTS = ["2027-03-11", "2027-11-04", "2026-12-29", "2027-06-04"];
const TIMES = [
  ["07:00", "16:00"],
  ["09:00", "18:00"],
  ["16:00", "00:00"],
  ["18:00", "02:30"],
  ["23:00", "08:00"],
  ["01:30", "07:00"],
  ["06:00", "10:00+1"],
  ["08:00", "08:00"],
];
const KINDS = ["cover", "forbid", "assign", "count", "run", "rest", "busy", "pattern"];
const UNITS = ["shifts", "days", "hours", "weekends", "calendarDays"];

/** A small, valid and odd month, which may well be impossible. Each size is an upper bound. */
export function randomMonth(seed: number, size: MonthSize = {}): Month {
  const { people = 3, dates = 9, shifts = 3, rules = 4, requests = 3, pins = 1, kinds = KINDS } = size;
  const random = new Random(seed);
  const upTo = (most) => random.below(most + 1);
  const one = (list) => list[random.below(list.length)];
  const many = (count, make) => Array.from({ length: count }, (_, at) => make(at));
  const maybe = (percent, make) => (random.below(100) < percent ? make() : undefined);

  const from = one(STARTS);
  const length = Math.max(1, dates - upTo(Math.floor(dates / 2)));
  const date = (margin = 0) => addDays(from, upTo(length - 1 + 2 * margin) - margin);
  const range = (margin = 0) => [date(margin), date(margin)].sort();
  const selector = (names, percent = 45) =>
    maybe(percent, () => many(1 + upTo(1), () => (maybe(25, () => "!") ?? "") + one(names)));
  const days = (percent = 35) =>
    selector(["sat", "sun", "fri", "special", "clinic", date(1), range(2).join("/")], percent);

  const shiftList = many(1 + upTo(shifts - 1), (at) => {
    const [start, end] = one(TIMES);
    return {
      id: `s${at}`,
      start,
      end,
      tags: [one(["early", "late"])],
      days: maybe(20, () => ["!" + one(["sat", "special"])]),
    };
  });
  const staff = many(Math.max(1, people - upTo(1)), (at) => {
    const [first, last] = range(1);
    const own = maybe(40, () => ({ [one(["clinic", "special"])]: [one(["fri", "sun", date(1)])] }));
    return {
      id: `p${at}`,
      tags: [one(["intern", "senior"])],
      from: maybe(25, () => first),
      to: maybe(25, () => last),
      days: own,
    };
  });
  const history = staff.flatMap(({ id, from: first = from }) =>
    many(upTo(1) * upTo(4), () => ({
      person: id,
      date: addDays(first > from ? first : from, -1 - upTo(3)),
      shift: one(shiftList).id,
    })),
  );
  history.push(...many(upTo(3), () => ({ person: "past", date: addDays(from, upTo(1)), shift: one(shiftList).id })));

  const who = (percent = 35) => selector(["intern", "senior", "past", ...staff.map(({ id }) => id)], percent);
  const which = (percent = 50) => selector(["early", "late", ...shiftList.map(({ id }) => id)], percent);
  const bounds = (most) => {
    const [low, high] = [upTo(most), upTo(most)].sort((a, b) => a - b);
    return one([{ min: low }, { max: high }, { max: high }, { min: low, max: high }]);
  };
  const weight = () => maybe(35, () => one([1, 3, 0.5]));
  const patterns = () =>
    many(1 + upTo(1), () => many(1 + upTo(2), () => one(["off", "any", which(100), which(100), []])));
  const tally = () => ({ shifts: which(), unit: maybe(70, () => one(UNITS)), duties: maybe(15, () => true) });
  const fields = {
    cover: () => ({ shifts: which(), together: maybe(30, () => true), ...bounds(2), weight: weight() }),
    forbid: () => ({ shifts: which(80), longerThan: maybe(10, () => 9), weight: weight() }),
    assign: () => ({ shifts: which(), days: days(90), weight: weight() }),
    count() {
      const what = tally();
      const window = maybe(55, () => 1 + upTo(5));
      return { ...what, window, per: maybe(15, () => 3), ...bounds(what.unit === "hours" ? 40 : 3), weight: weight() };
    },
    run: () => ({ shifts: which(), off: maybe(35, () => true), ...bounds(4) }),
    rest: () => ({
      ...{ after: which(35), before: which(35), hours: one([0, 7.5, 10, 14, 30]) },
      ...{ asLongAsShift: maybe(15, () => true), duties: maybe(15, () => true) },
    }),
    busy() {
      const [start, end] = one(TIMES);
      return { shifts: which(20), days: days(90), start, end, restBefore: one([0, 7]), restAfter: maybe(50, () => 8) };
    },
    pattern: () => ({ patterns: patterns(), weight: weight() }),
  };
  const exception = () => ({ who: who(60), days: days(80), shifts: which(15) });
  const metrics = [
    { id: "load", kind: "count", who: who(), days: days(), ...tally(), better: "even" },
    { id: "sleep", kind: "pattern", who: who(), days: days(), patterns: patterns(), better: "low" },
    { id: "gaps", kind: "gaps", shifts: which(), days: days(), better: "low" },
  ];

  const month = {
    ...{ format: MONTH_FORMAT, timeZone: "America/Detroit", from, to: addDays(from, length - 1) },
    tags: ["intern", "senior", "early", "late", "clinic"],
    days: { special: [date(), date(1)] },
    shifts: shiftList,
    people: [...staff, { id: "past", tags: ["senior"], scheduled: false }],
    history,
    rules: many(1 + upTo(rules - 1), (at) => {
      const kind = one(kinds);
      const except = maybe(25, () => many(1 + upTo(1), exception));
      return { id: `r${at}`, kind, who: who(), days: days(), ...fields[kind](), except };
    }),
    metrics,
    requests: many(upTo(requests), (at) => {
      const first = date(1);
      const times = maybe(30, () => ({ start: one(["01:30", "08:00"]), end: one(["09:00", "18:00"]) }));
      const status = one(["open", "open", "open", "granted", "denied"]);
      return {
        id: `q${at}`,
        person: one(staff).id,
        from: first,
        to: maybe(30, () => addDays(first, 1)),
        ...times,
        status,
      };
    }),
    pins: many(upTo(pins), (at) => {
      const metric = one(["load", "sleep", "gaps", "denied"]);
      const of = metric === "gaps" ? "total" : one(["each", "total", "spread", "imbalance"]);
      return { id: `pin${at}`, metric, of, ...(of === "spread" || of === "imbalance" ? { max: upTo(2) } : bounds(6)) };
    }),
  };
  return JSON.parse(JSON.stringify(month));
}

export const arbitraryMonth = (size?: MonthSize) => fc.nat().map((seed) => randomMonth(seed, size));

/** Entries on the plan's own cells. Most days hold one shift at most, so that many schedules have no overlap. */
export function randomEntries(plan: Plan, seed: number): Entry[] {
  const random = new Random(seed);
  const density = random.below(90);
  return plan.grid.people.flatMap(({ id: person }) =>
    plan.grid.periods.flatMap(({ id: period }) => {
      const offers = plan.grid.offers({ person, period }).flat();
      const tries = [density, 8].filter((percent) => offers.length && random.below(100) < percent);
      return [...new Set(tries.map(() => offers[random.below(offers.length)]))];
    }),
  );
}
