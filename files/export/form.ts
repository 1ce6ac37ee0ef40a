import type { Plan } from "@/plans/planner";
import { isDate } from "@/plans/shared/dates";
import { importerFor } from "../import";
import { draftSheet } from "./draft";
import { dateCell, heading, plain, type OutSheet } from "./out-sheet";

/** The workbook to fill in: a tab for each kind of sheet, holding what the plan has already, and an empty schedule. */
export function formSheets(plan: Plan): OutSheet[] {
  const { person, choice } = plan.words;
  const forms = importerFor(plan.kind).sheets.flatMap((kind) =>
    kind.form ? [{ name: kind.name, ...kind.form(plan) }] : [],
  );
  const tabs = forms.map(({ name, fields, rows }): OutSheet => {
    const cells = rows.map((row) =>
      fields.map(({ id, dates }) => {
        const value = row[id];
        return dates && typeof value === "string" && isDate(value) ? dateCell(value) : plain(value);
      }),
    );
    return { name, rows: [fields.map((field) => heading(field.name)), ...cells], leastWidth: 16 };
  });
  const help = [
    ...forms.flatMap(({ name, fields }) => fields.map((field) => [name, field.name, field.help])),
    [
      "Schedule",
      "Each cell",
      `Only for a schedule made by hand: the name of the ${choice.one} that the ${person.one} has`,
    ],
  ];
  return [
    ...tabs,
    { ...draftSheet(plan, [], "by-person"), name: "Schedule" },
    {
      name: "How to fill in",
      title: "Fill in the tabs that you need, then import this file. An empty tab changes nothing.",
      rows: [["Tab", "Column", "What to write"].map(heading), ...help.map((row) => row.map(plain))],
    },
  ];
}
