import { Option, type Command } from "commander";
import { importSheets } from "@/files/import";
import { namingLeavers } from "@/files/import/changes";
import { leftOutLines } from "@/files/import/left-out";
import { obstacles } from "@/files/import/run";
import type { DateOrder } from "@/files/import/types";
import { openSheets } from "@/files/sheets/open";
import { openProblem, planners } from "@/plans";
import { cellKey, type Entry } from "@/plans/grid";
import type { Plan } from "@/plans/planner";
import type { Problem } from "@/plans/problem";
import { faultLine, isRecord } from "@/plans/shared/faults";
import { listed } from "@/plans/shared/words";
import { BadInput, orRefuse, print, progress, readBytes, readJsonFile } from "../io";

interface Options {
  into: string;
  dateOrder?: DateOrder;
  merge?: boolean;
  json?: boolean;
}

/** A problem that is still waiting for its people may have rules that match nobody, so only its shape must be right. */
async function readUnfinished(file: string): Promise<Problem> {
  const json = await readJsonFile(file);
  const planner = planners.find(({ format }) => isRecord(json) && json.format === format);
  return planner?.schema.safeParse(json).success ? (json as Problem) : orRefuse(file, openProblem(json)).problem;
}

/** An earlier schedule in the file stays, less the assignments of those who have left. */
function earlierAssignments({ problem, grid }: Plan): unknown[] | undefined {
  const assignments: unknown = Reflect.get(problem, "assignments");
  const present = new Set<unknown>(grid.people.map(({ id }) => id));
  return Array.isArray(assignments)
    ? assignments.filter((each) => !isRecord(each) || present.has(each.person))
    : undefined;
}

/** Where the sheets give someone nothing on a date, what the file had for them stays. */
function withEarlier(plan: Plan, entries: Entry[], file: string): Entry[] {
  const given = new Set(entries.map(cellKey));
  const earlier = orRefuse(file, plan.readAssignments(earlierAssignments(plan) ?? []));
  return [...earlier.filter((entry) => !given.has(cellKey(entry))), ...entries];
}

async function run(names: string[], { into, dateOrder, merge, json }: Options): Promise<void> {
  const before = await readUnfinished(into);
  const files = await Promise.all(names.map(async (name) => ({ name, bytes: await readBytes(name) })));
  const sheets = orRefuse(listed(names), await openSheets(files));
  const { result, ...understood } = importSheets(sheets, before, {
    mode: merge ? "merge" : "replace",
    keep: merge,
    dateOrder,
  });
  if (understood.readings.some(({ key, value }) => key.startsWith("dates:") && value === null))
    progress("Some dates can be read two ways: write them like 2027-01-04, or give --date-order.");
  if (!result) throw new BadInput(`${listed(names)} with ${into}`, obstacles(understood));

  const { plan, entries } = result;
  const leavers = namingLeavers(before, plan.problem, (id) => `"${id}"`);
  for (const note of [...understood.notes, ...leftOutLines(understood.accounts), ...leavers]) progress(faultLine(note));
  const assignments = entries
    ? plan.toAssignments(merge ? withEarlier(plan, entries, into) : entries)
    : earlierAssignments(plan);
  print(JSON.stringify({ ...plan.problem, assignments }, null, json ? undefined : 2));
}

export function register(program: Command): void {
  const dateOrder = new Option("--date-order <order>", "for dates that could be read both ways");
  program
    .command("import")
    .description("print a problem with its people, requests or schedule replaced from spreadsheets")
    .argument("<sheet...>", "workbooks (.xlsx), CSV or calendar (.ics) files")
    .requiredOption("--into <file>", "the problem; it is not changed")
    .addOption(dateOrder.choices(["month-first", "day-first"]))
    .option("--merge", "add and update, and remove nothing that the sheets lack")
    .option("--json", "print the JSON on one line")
    .action(run);
}
