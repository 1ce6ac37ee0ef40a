import { cellKey, type Entry, type Period } from "@/plans/grid";
import type { Plan } from "@/plans/planner";
import { groupBy } from "@/plans/shared/lists";
import { capital, figure } from "@/plans/shared/words";
import { importerFor } from "../import";
import { distinctNames } from "../import/lookup";
import { dateCell, heading, plain, type OutCell, type OutSheet } from "./out-sheet";

export const VIEWS = ["by-person", "by-choice", "tallies"] as const;
export type View = (typeof VIEWS)[number];

const withAmount = (name: string | undefined, { amount }: Entry): string =>
  amount === undefined ? `${name}` : `${name} ×${amount}`;

/** A real date where that says which period it is, and otherwise its name. */
function periodCell(period: Period, dateFormat: string): OutCell {
  return {
    ...(period.id === period.from ? dateCell(period.from, dateFormat) : { value: period.name }),
    style: "heading",
  };
}

function byPerson({ grid, words, problem }: Plan, entries: readonly Entry[]): OutSheet {
  const [people, choices] = [distinctNames(problem.people ?? []), distinctNames(grid.choices)];
  const cells = groupBy(entries, cellKey);
  const rows = grid.people.map(({ id: person }) => [
    plain(people.get(person)),
    ...grid.periods.map(({ id: period, quiet }): OutCell => {
      const own = cells.get(cellKey({ person, period })) ?? [];
      const value = own.map((entry) => withAmount(choices.get(entry.choice), entry)).join("\n");
      return {
        value,
        tone: grid.choices.find(({ id }) => id === own[0]?.choice)?.tone,
        style: quiet ? "quiet" : undefined,
      };
    }),
  ]);
  const header = [heading(capital(words.person.one)), ...grid.periods.map((period) => periodCell(period, "ddd d mmm"))];
  return { name: `By ${words.person.one}`, rows: [header, ...rows] };
}

/** It also shows whoever an earlier plan put on these dates, so that no staffed shift looks open. */
function byChoice(plan: Plan, entries: readonly Entry[]): OutSheet {
  const { grid, words, problem } = plan;
  const [people, choices] = [distinctNames(problem.people ?? []), distinctNames(grid.choices)];
  const settled: Entry[] = importerFor(plan.kind).settled?.(plan) ?? [];
  const cells = groupBy([...entries, ...settled], ({ period, choice }) => `${period}\n${choice}`);
  const rows = grid.periods.map((period) => [
    periodCell(period, "ddd d mmm yyyy"),
    ...grid.choices.map(({ id }): OutCell => {
      const staff = cells.get(`${period.id}\n${id}`) ?? [];
      const earlier = staff.length > 0 && staff.every((entry) => settled.includes(entry));
      const value = staff.map((entry) => withAmount(people.get(entry.person), entry)).join("\n");
      return { value, style: earlier ? "note" : period.quiet ? "quiet" : undefined };
    }),
  ]);
  const header = [
    heading(capital(words.period.one)),
    ...grid.choices.map(({ id, tone }) => ({ ...heading(choices.get(id)!), tone })),
  ];
  return { name: `By ${words.choice.one}`, rows: [header, ...rows] };
}

function tallies(plan: Plan, entries: readonly Entry[]): OutSheet {
  const { metrics } = plan.check(entries);
  const people = distinctNames(plan.problem.people ?? []);
  const number = (value: number | undefined): OutCell | undefined =>
    plain(value === undefined ? value : Number(figure(value)));
  const rows = plan.grid.people.map(({ id: person }) => [
    plain(people.get(person)),
    ...plan.metrics.map(({ id, people }) => number(people?.includes(person) ? metrics[id]?.each?.[person] : undefined)),
  ]);
  const header = [capital(plan.words.person.one), ...plan.metrics.map(({ name }) => name)].map(heading);
  const totals = [
    heading("Total"),
    ...plan.metrics.map(({ id }) => ({ ...heading(""), ...number(metrics[id]?.total) })),
  ];
  return { name: "Tallies", rows: [header, ...rows, totals] };
}

/** One view of a schedule. The first two import back as the same entries. */
export const draftSheet = (plan: Plan, entries: readonly Entry[], view: View): OutSheet =>
  ({ "by-person": byPerson, "by-choice": byChoice, tallies })[view](plan, entries);

export const draftSheets = (plan: Plan, entries: readonly Entry[], title: string): OutSheet[] =>
  VIEWS.map((view) => ({ ...draftSheet(plan, entries, view), title }));
