import { Random } from "@/engine/random";
import { randomMonth } from "@/plans/month/testing/random-month";
import { addDays, datesBetween } from "@/plans/shared/dates";

/**
 * A month of at most 10 possible assignments, short of people, with up to 7 requests. Many have a pin on the spread or
 * a narrow range of hours, which a fraction of a schedule often keeps where no schedule does.
 */
export function tinyMonth(seed: number, statuses = [...Array(10).fill("open"), "granted", "denied"]) {
  const random = new Random(seed);
  const [people, dates, shifts] = random.oneOf([
    [3, 3, 1],
    [2, 5, 1],
    [2, 2, 2],
    [5, 2, 1],
    [2, 4, 1],
  ]);
  const drawn = randomMonth(seed, { people, dates, shifts, rules: 1, requests: 0, pins: 0 });
  const to = addDays(drawn.from, dates - 1);
  const days = datesBetween(drawn.from, to);
  const staff = drawn.people.filter(({ scheduled }) => scheduled !== false);
  const requests = Array.from({ length: random.between(3, 7) }, (_, at) => {
    const from = random.oneOf(days);
    const last = random.chance(0.15) ? addDays(from, 1) : from;
    return { id: `q${at}`, person: random.oneOf(staff).id, from, to: last, status: random.oneOf(statuses) };
  });
  const cover = { kind: "cover", together: true };
  const twist = random.oneOf(["drawn", "drawn", "spread", "hours"]);
  return {
    ...drawn,
    to,
    people: drawn.people.map((person) => ({ ...person, from: undefined, to: undefined })),
    history: [],
    shifts:
      twist !== "hours"
        ? drawn.shifts
        : [
            { id: "short", start: "08:00", end: "16:00", days: days.filter((_, at) => at % 2 === 0) },
            { id: "long", start: "08:00", end: "20:00", days: days.filter((_, at) => at % 2 === 1) },
          ],
    rules: [
      { id: "cover", ...cover, min: 1 },
      { id: "single", ...cover, max: 1, days: [`!${random.oneOf(days)}`] },
      ...(twist === "drawn" ? drawn.rules : []),
      ...(twist === "hours" ? [{ id: "hours", kind: "count", who: ["p0"], unit: "hours", min: 10, max: 14 }] : []),
    ],
    metrics: [{ id: "load", kind: "count", better: "even" }],
    pins: twist === "spread" ? [{ id: "even", metric: "load", of: "spread", max: 0 }] : [],
    requests,
  };
}

/** The checker's report on every schedule there is. The engine and the compiler have no part in it. */
export function everyReport(plan) {
  const { people, periods, offers } = plan.grid;
  const all = people.flatMap(({ id: person }) =>
    periods.flatMap(({ id: period }) => offers({ person, period }).flat()),
  );
  return Array.from({ length: 2 ** all.length }, (_, bits) => plan.check(all.filter((_, at) => bits & (1 << at))));
}
