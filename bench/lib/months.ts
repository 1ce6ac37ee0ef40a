import { readFileSync } from "node:fs";
import { Temporal } from "temporal-polyfill";
import { Random } from "@/engine/random";
import type { Month } from "@/plans/month";
import { indexes } from "@/plans/shared/lists";

/* Freshly drawn months. The names are invented. A drawn month may well be impossible. */

export function exampleMonth(name: string): Month {
  return JSON.parse(readFileSync(`examples/month/${name}.json`, "utf8")) as Month;
}

const WEEKDAYS = ["mon", "tue", "wed", "thu", "fri"];
const REASONS = ["Conference", "Family visit", "Wedding", "Fellowship interview"];

export interface EmergencyOptions {
  /** `YYYY-MM`. By default, a month of 2027 that depends on the seed. */
  month?: string;
  /** With the pins of `emergency-january-pinned`. */
  pinned?: boolean;
}

/** The department of `emergency-january` in another month, with other clinic days and other requests. */
export function emergencyMonth(seed: number, { month, pinned = false }: EmergencyOptions = {}): Month {
  const random = new Random(seed);
  const base = exampleMonth(pinned ? "emergency-january-pinned" : "emergency-january");
  const first = Temporal.PlainDate.from(`${month ?? `2027-${String(1 + (seed % 12)).padStart(2, "0")}`}-01`);
  const before = first.subtract({ months: 1 });
  const last = first.with({ day: first.daysInMonth });
  // Interns change over on the 27th, and everyone else on the 1st or the 16th.
  const moved = (date: string): string => {
    const { day, year } = Temporal.PlainDate.from(date);
    return (year === 2026 ? before : first).with({ day }).toString();
  };

  const people = base.people!.map((person) => {
    if (person.scheduled === false) return person;
    const days = person.days && { clinic: [random.oneOf(WEEKDAYS)] };
    return { ...person, from: moved(person.from!), to: moved(person.to!), ...(days && { days }) };
  });
  const requests = people
    .filter((person) => person.scheduled !== false)
    .flatMap((person) =>
      indexes(random.between(1, 3)).map(() => {
        const [from, to] = [Temporal.PlainDate.from(person.from!), Temporal.PlainDate.from(person.to!)];
        const start = from.add({ days: random.below(from.until(to).days - 1) });
        const end = start.add({ days: random.below(3) });
        return { person: person.id, from: start.toString(), to: end.toString(), reason: random.oneOf(REASONS) };
      }),
    )
    .map((request, index) => ({ id: `q${index + 1}`, ...request }));
  const saturday = first.add({ days: 7 + ((13 - first.dayOfWeek) % 7) }).toString();
  return {
    ...base,
    name: `Pediatric ED, ${first.toLocaleString("en-US", { month: "long", year: "numeric" })}`,
    ...{ from: moved(base.from), to: last.toString(), people, requests },
    days: { optional: [`${first.with({ day: 27 })}/${last}`] },
    history: base
      .history!.filter(({ date }) => Temporal.PlainDate.from(date).day <= before.daysInMonth)
      .map((entry) => ({ ...entry, date: moved(entry.date) })),
    rules: base.rules!.map((rule) => (rule.id === "make-up" ? { ...rule, days: [saturday] } : rule)),
  };
}

/** One draw of scenario 1 to 24 in Table 4.1 of Lemay's dissertation: 20 residents, 30 days. */
export function lemayMonth(scenario: number, seed: number): Month {
  const random = new Random(seed * 24 + scenario);
  const base = exampleMonth("time-off-crowded");
  const index = scenario - 1;
  const tight = index % 2 === 1;
  const asked = [0.1, 0.35, 0.5][Math.floor(index / 2) % 3]!;
  const interns = index % 12 < 6 ? 0.1 : 0.4;
  const clinics = index < 12 ? [...WEEKDAYS, "sat", "sun", undefined] : ["mon", "wed", "fri"];

  const people = base.people!.map(({ id, name }) => {
    const clinic = random.oneOf(clinics);
    return { id, name, tags: [random.chance(interns) ? "intern" : "senior"], days: { clinic: clinic ? [clinic] : [] } };
  });
  const dates = indexes(30).map((days) => Temporal.PlainDate.from(base.from).add({ days }).toString());
  const requests = people
    .flatMap(({ id }) => dates.filter(() => random.chance(asked)).map((from) => ({ person: id, from })))
    .map((request, at) => ({ id: `q${at + 1}`, ...request }));
  const loads: Record<string, { min: number; max: number }> = tight
    ? { "shift-load": { min: 10, max: 11 }, "night-load": { min: 3, max: 4 } }
    : {};
  const rules = base.rules!.map((rule) => ({ ...rule, ...loads[rule.id] }));
  return { ...base, name: `Time off, scenario ${scenario}`, people, requests, rules };
}
