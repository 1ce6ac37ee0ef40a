import { Program } from "@/engine/linear/program";
import { addSums } from "@/engine/model/builder";
import type { Sum } from "@/engine/model/types";
import { Faults } from "@/plans/shared/faults";
import { indexes } from "@/plans/shared/lists";
import type { YearProblem } from "@/plans/year";
import { firstOf } from "@/plans/year/rules/before";
import { scopeOf } from "@/plans/year/rules/scope";
import { resolveYear, type Year } from "@/plans/year/year";

/* The four formulations of chapter 3 of Lemay's dissertation, for the rules that its tests use. Numbers are its own. */

export type Formulation = "service" | "pattern" | "simple activity" | "complex activity";

export function formulationsFor({ blocksPerMonth = 1, services = [] }: YearProblem): Formulation[] {
  if (services.some(({ length = 1 }) => length > blocksPerMonth)) return ["simple activity", "complex activity"];
  return blocksPerMonth > 1 ? ["service", "pattern"] : ["service"];
}

/** Services for blocks in a row, which can start at multiples of `every`. */
interface Activity {
  services: number[];
  every: number;
}

const total = (columns: number[]): Sum => ({ vars: columns, coefs: columns.map(() => 1), constant: 0 });

/** The program, and its objective: the requests that are not granted. */
export function formulate(problem: YearProblem, formulation: Formulation): { program: Program; denied: Sum } {
  const year = resolveYear(problem, new Faults());
  const program = new Program();
  const [blocks, services] = [indexes(year.calendar.length), indexes(year.stints.length)];
  const halves = services.filter((service) => year.stints[service]!.length === 1);
  const pairs = problem.rules?.find((rule) => rule.kind === "share")?.pairs;
  const idOf = (service: number): string => year.services.items[service]!.id;
  const fits = (a: number, b: number): boolean =>
    a === b || !pairs || pairs.some((pair) => pair.includes(idOf(a)) && pair.includes(idOf(b)));

  const simple = year.stints.map(({ length, startEvery }, service) => ({
    services: indexes(length).map(() => service),
    every: startEvery,
  }));
  const patterns = [
    ...simple.filter((activity) => activity.services.length > 1),
    ...halves.flatMap((a) => halves.filter((b) => fits(a, b)).map((b) => ({ services: [a, b], every: 2 }))),
  ];
  const activities = formulation === "service" ? null : formulation === "simple activity" ? simple : patterns;

  // By person, block and service: the columns whose sum is the chapter's x.
  const x = year.people.items.map(() => {
    const covering = activities && activityColumns(program, year, activities);
    if (covering && formulation === "pattern") return covering;
    return blocks.map((block) =>
      services.map((service) => {
        const column = program.addColumn(0, 1, true);
        // 3.20 and 3.29
        if (covering) program.addRow(addSums([total([column]), total(covering[block]![service]!)], [1, -1]), 0, 0);
        return [column];
      }),
    );
  });
  const sum = (people: number[], some: number[], chosen: number[]): Sum =>
    addSums(people.flatMap((person) => some.flatMap((block) => chosen.map((s) => total(x[person]![block]![s]!)))));

  // The pattern model states a person's rules by the month.
  const stride = formulation === "pattern" ? 2 : 1;
  const starts = blocks.filter((block) => block % stride === 0);
  for (const person of indexes(x.length)) {
    for (const block of starts) program.addRow(sum([person], [block], services), 1, 1);
    if (year.blocksPerMonth === 1 || activities === patterns) continue;
    for (const block of blocks.filter((each) => each % 2 === 0)) {
      const both = (a: number, b: number, sign: number): Sum =>
        addSums([sum([person], [block], [a]), sum([person], [block + 1], [b])], [1, sign]);
      // 3.9, then 3.10 and 3.11
      for (const s of activities ? [] : services) if (!halves.includes(s)) program.addRow(both(s, s, -1), 0, 0);
      for (const a of halves) for (const b of halves) if (!fits(a, b)) program.addRow(both(a, b, 1), -Infinity, 1);
    }
  }

  for (const rule of problem.rules ?? []) {
    const { people, services: chosen } = scopeOf(year, rule);
    const { min = -Infinity, max = Infinity } = rule.kind === "cover" || rule.kind === "count" ? rule : {};
    if (rule.kind === "cover") {
      for (const block of blocks) for (const s of chosen) program.addRow(sum(people, [block], [s]), min, max);
    }
    for (const person of people) {
      for (const start of starts) {
        if (rule.kind === "before") {
          const earlier = total(sum([person], indexes(start), [year.services.indexOf(firstOf(rule)[0]!)]).vars);
          const then = sum([person], [start], [year.services.indexOf(rule.then)]);
          program.addRow(addSums([earlier, then], [1, -1]), 0, Infinity);
        }
        const end = start + ((rule.kind === "count" && rule.window) || blocks.length);
        if (rule.kind === "count" && end <= blocks.length)
          program.addRow(sum([person], blocks.slice(start, end), chosen), min, max);
      }
    }
  }
  const granted = (problem.requests ?? []).map(({ person, block, service }) =>
    sum([year.people.indexOf(person)], [year.blocks.indexOf(block!)], [year.services.indexOf(service!)]),
  );
  return { program, denied: { ...addSums([addSums(granted)], [-1]), constant: granted.length } };
}

/** Adds one person's columns for starting each activity, and lists them by the block and service that they fill. */
function activityColumns(program: Program, year: Year, activities: Activity[]): number[][][] {
  const covering = year.calendar.map(() => year.stints.map((): number[] => []));
  for (const { services, every } of activities) {
    for (let start = 0; start + services.length <= covering.length; start += every) {
      const column = program.addColumn(0, 1, true);
      services.forEach((service, offset) => covering[start + offset]![service]!.push(column));
    }
  }
  return covering;
}
