import fc from "fast-check";
import { Random } from "@/engine/random";
import type { Entry } from "@/plans/grid";
import type { Plan } from "@/plans/planner";
import { addDays } from "@/plans/shared/dates";
import { drawOf } from "@/plans/shared/testing/draw";
import { MONTH_FORMAT, type Month, type MonthRule } from "..";
import { sampleTimes } from "../fields";
import { METRIC_KINDS } from "../metrics";
import { KINDS } from "../rules";
import { optionalDuties } from "../rules/busy";

export interface MonthSize {
  people?: number;
  dates?: number;
  shifts?: number;
  rules?: number;
  requests?: number;
  pins?: number;
  /** Default: all. */
  kinds?: MonthRule["kind"][];
}

// Two of these reach a clock change in Detroit, and one a new year.
const STARTS = ["2027-03-11", "2027-11-04", "2026-12-29", "2027-06-04"];
const METRIC_IDS = { count: "load", pattern: "sleep" };

/** A small, valid and odd month, which may well be impossible. Each size is an upper bound. */
export function randomMonth(seed: number, size: MonthSize = {}): Month {
  const { people = 3, dates = 9, shifts = 3, rules = 4, requests = 3, pins = 1, kinds = Object.keys(KINDS) } = size;
  const draw = drawOf(seed, {
    people: () => ({ ids: staff.map(({ id }) => id), others: ["intern", "senior", "past", "north"] }),
    shifts: () => ({ ids: shiftList.map(({ id }) => id), others: ["early", "late", "north"] }),
    rules: () => ({ ids: optionalDuties({ rules: ruleList }).map(({ id }) => id) }),
    days: () => ({ ids: ["sat", "sun", "fri", "special", "clinic", date(1), range(2).join("/")] }),
  });
  const { upTo, one, many, maybe, flag, names, bounds } = draw;

  const from = one(STARTS);
  const length = Math.max(1, dates - upTo(Math.floor(dates / 2)));
  const date = (margin = 0) => addDays(from, upTo(length - 1 + 2 * margin) - margin);
  const range = (margin = 0) => [date(margin), date(margin)].sort();

  const shiftList = many(1 + upTo(shifts - 1), (at) => {
    return {
      id: `s${at}`,
      ...sampleTimes(draw),
      site: maybe(20, () => "north"),
      standby: at ? flag(25) : undefined,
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
      site: maybe(20, () => "north"),
      share: maybe(20, () => 0.6),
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

  const exception = () => ({ who: names("people", 60), days: names("days", 80), shifts: names("shifts", 15) });
  const ruleList = many(1 + upTo(rules - 1), (at) => ({
    id: `r${at}`,
    who: names("people", 35),
    days: names("days", 35),
    except: maybe(25, () => many(1 + upTo(1), exception)),
    ...KINDS[one(kinds)].sample(draw),
  }));
  const metrics = Object.entries(METRIC_KINDS).flatMap(([name, kind]) => {
    const fields = kind.sample(draw);
    // One that must name a rule has none to name in some months.
    return !("rule" in fields) || fields.rule ? { id: METRIC_IDS[name] ?? name, ...fields } : [];
  });

  const month = {
    ...{ format: MONTH_FORMAT, timeZone: "America/Detroit", from, to: addDays(from, length - 1) },
    tags: ["intern", "senior", "early", "late", "clinic", "north"],
    days: { special: [date(), date(1)] },
    weekend: maybe(50, () =>
      one([
        ["fri 17:00", "mon 07:00"],
        ["sat 07:00", "sun 02:30"],
      ]),
    ),
    shifts: shiftList,
    people: [...staff, { id: "past", tags: ["senior"], scheduled: false }],
    history,
    rules: ruleList,
    metrics,
    requests: many(upTo(requests), (at) => {
      const first = date(1);
      const times = { start: one(["01:30", "08:00"]), end: one(["09:00", "18:00"]) };
      const status = one(["open", "open", "open", "granted", "denied"]);
      const leave = { leave: true, status: one([status, "granted"]) };
      const sort = one([
        {},
        {},
        times,
        leave,
        leave,
        { shifts: names("shifts", 100) },
        { work: true, shifts: names("shifts") },
      ]);
      return {
        id: `q${at}`,
        person: one(staff).id,
        from: first,
        to: maybe(30, () => addDays(first, 1)),
        status,
        ...sort,
      };
    }),
    pins: many(upTo(pins), (at) => {
      const metric = one([...metrics.map(({ id }) => id), "denied"]);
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
