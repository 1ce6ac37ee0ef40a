import { TONES, type Choice, type Coverage, type Entry, type Grid } from "../grid";
import { indexes } from "../shared/lists";
import { counted } from "../shared/words";
import { isHard, type ResolvedRule } from "./rules";
import { viewOf } from "./schedule";
import type { YearProblem } from "./schema";
import { spansFrom } from "./stints";
import type { Year } from "./year";

export function gridOf(problem: YearProblem, year: Year, rules: readonly ResolvedRule[]): Grid {
  return {
    people: (problem.people ?? []).map(({ id, name, email, tags = [] }) => ({
      ...{ id, email, tags },
      name: name || id,
      group: 0,
    })),
    periods: year.calendar.map(({ tags = [], ...block }) => ({ ...block, quiet: false, notes: tags })),
    choices: choicesOf(year),
    several: false,
    marks: () => [],
    offers: ({ person, period }) => offers(year, year.people.indexOf(person), year.blocks.indexOf(period)),
    coverage: (entries) => coverage(year, rules, entries),
  };
}

function choicesOf(year: Year): Choice[] {
  const taken = new Set<string>();
  return year.services.items.map(({ id, tags = [] }, service) => {
    const name = year.serviceName(service);
    const labels = service === year.leave?.service ? ["Away", ...labelsFor(name)] : labelsFor(name);
    const label = labels.find((candidate) => !taken.has(candidate)) ?? `${name.slice(0, 2)}${service + 1}`;
    taken.add(label);
    const { length } = year.stints[service]!;
    const detail = [...(length > 1 ? [counted(length, "block")] : []), ...tags].join(", ");
    return { id, name, label, detail, tags, tone: TONES[service % TONES.length]! };
  });
}

/** Short forms of a name, the most telling first: "Emer" for Emergency, "Vac" for Vacation, "WaB" for "Wards B". */
function labelsFor(name: string): string[] {
  if ([...name].length <= 4) return [name];
  const [first = [], ...rest] = (name.match(/[\p{L}\p{N}]+/gu) ?? []).map((word) => [...word]);
  const start = (length: number): string => first.slice(0, length).join("");
  const short = start(4).replace(/(?<=...)[aeiou]$/u, "");
  const initials = rest
    .map((word) => word[0]!.toUpperCase())
    .slice(0, 2)
    .join("");
  const candidates = rest.length ? [start(3 - initials.length) + initials, short] : [short, start(3) + first.at(-1)];
  return candidates.filter(Boolean);
}

/** Every whole stint that passes through a cell. */
function offers(year: Year, person: number, block: number): Entry[][] {
  if (person < 0) return [];
  return year.services.items.flatMap(({ id: choice }, service) =>
    indexes(block + 1)
      .toReversed()
      .flatMap((start) =>
        spansFrom(year, person, service, start)
          .filter((span) => start + span > block)
          .map((span) => year.calendar.slice(start, start + span)),
      )
      .map((blocks) => blocks.map(({ id: period }) => ({ person: year.people.items[person]!.id, period, choice }))),
  );
}

/** The bounds shown are those on a service's whole team. A bound on one level shows as a breach when it is missed. */
function coverage(year: Year, rules: readonly ResolvedRule[], entries: readonly Entry[]): Coverage[] {
  const table = year.calendar.map(({ id: period }) =>
    year.services.items.map(({ id: choice }): Coverage => ({ period, choice, count: 0 })),
  );
  for (const row of viewOf(year, entries).cells) {
    row.forEach((services, block) => services.forEach((service) => table[block]![service]!.count++));
  }
  for (const { part, scope } of rules.filter(isHard)) {
    if (!part.effects.staffing) continue;
    const { min, max } = part.effects.staffing;
    const everyone = scope.people.length === year.people.items.length;
    for (const block of scope.blocks) {
      for (const service of scope.services) {
        if (scope.waived(scope.people, [block], [service])) continue;
        const cell = table[block]![service]!;
        if (min !== undefined) cell.min = Math.max(cell.min ?? 0, min);
        if (max !== undefined && everyone) cell.max = Math.min(cell.max ?? Infinity, max);
      }
    }
  }
  return table.flat();
}
