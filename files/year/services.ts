import { counted } from "@/plans/shared/words";
import type { Service, YearProblem } from "@/plans/year";
import { leaveService } from "@/plans/year/leaves";
import { isShare } from "@/plans/year/rules/share";
import { declareTags, unusedId, withoutNames } from "@/plans/year/setup/names";
import { plainRule, withPrerequisite } from "@/plans/year/setup/plain-rules";
import { boundHeadings, wholeNumber } from "../import/counts";
import { folded } from "../import/fold";
import type { Field } from "../import/header";
import { distinctNames } from "../import/lookup";
import { tagOf } from "../import/person-values";
import type { Row } from "../import/row";
import type { ImportRun } from "../import/run";
import { tableKind } from "../import/table";
import type { SheetKind } from "../import/types";
import { readBounds, SERVICE, serviceLookup } from "./cells";
import { blocksIn } from "./durations";

/** Whose numbers a pair of columns bounds on a service. Those with `help` are in the workbook to fill in. */
const TEAMS = [
  { who: [], name: "residents", others: ["coverage", "staff", "staffing", "people", "per block"], help: true },
  { who: ["senior"], name: "seniors", others: ["senior"], help: true },
  ...[1, 2, 3, 4, 5].map((level) => ({
    who: [`pgy${level}`],
    name: `PGY-${level}`,
    others: [`level ${level}`, `r${level}`, ...(level === 1 ? ["interns", "intern"] : [])],
    help: level <= 3,
  })),
];

const FIELDS: Field[] = [
  { ...SERVICE, synonyms: [...SERVICE.synonyms!, "name"], help: "Its name. List Vacation and Elective too" },
  {
    id: "length",
    name: "Length",
    synonyms: ["duration", "stint length"],
    help: 'In blocks, or "2 months". Empty is 1',
  },
  { id: "every", name: "Starts every", synonyms: ["start every"], help: "In blocks. Empty: it can start in any" },
  {
    id: "cut",
    name: "Cut at ends",
    synonyms: ["cut short"],
    help: "Yes if the year's start or end may cut a stint short",
  },
  {
    id: "away",
    name: "On leave at once",
    synonyms: ["away", "away at once", "max on leave", "max away"],
    help: "How many of its residents may have days of leave on one date. Empty is none",
  },
  { id: "hard", name: "Hard", synonyms: ["is hard", "hard service", "heavy", "demanding"], help: "Yes or no" },
  { id: "groups", name: "Groups", synonyms: ["group", "tags", "category"], help: "Words for rules to use: icu, core" },
  ...TEAMS.flatMap(({ name, others, help }) =>
    (["min", "max"] as const).map((bound) => ({
      id: `${bound} ${name}`,
      name: `${bound === "min" ? "Min" : "Max"} ${name}`,
      synonyms: boundHeadings(bound, [name, ...others]),
      help: help ? "In each block. Empty is no limit" : undefined,
    })),
  ),
  {
    ...{ id: "shares", name: "Shares a month with", help: "Only with half months: the services it may be paired with" },
    synonyms: ["compatibility", "compatible with", "pairs with", "shares with"],
  },
  { id: "minBlocks", name: "Min blocks", synonyms: boundHeadings("min", ["blocks"]) },
  { id: "maxBlocks", name: "Max blocks", synonyms: boundHeadings("max", ["blocks"]) },
  { id: "after", name: "Prerequisite", synonyms: ["prereq", "after"] },
  { id: "internAfter", name: "PGY-1 prerequisite", synonyms: ["level 1 prereq", "pgy1 prereq", "intern prerequisite"] },
];

function serviceOf(row: Row, year: YearProblem, id: string, known?: Service): Service {
  const length = row.tells("length") ? blocksIn(row, "length", year) : { blocks: known?.length, inMonths: false };
  const usual = length?.inMonths ? year.blocksPerMonth : row.tells("every") ? undefined : known?.startEvery;
  const startEvery = blocksIn(row, "every", year)?.blocks ?? usual;
  const hard = row.tells("hard") ? row.yes("hard") : known?.tags?.includes("hard");
  const groups = row.tells("groups")
    ? row
        .text("groups")
        .split(/[,;\n]/)
        .map(tagOf)
    : known?.tags?.filter((tag) => tag !== "hard");
  const tags = [...new Set([...(groups ?? []), hard ? "hard" : ""])].filter(Boolean);
  const cutAtEnds = row.tells("cut") ? row.yes("cut") : known?.cutAtEnds;
  const away = row.tells("away") ? wholeNumber(row, "away") : known?.away;
  return {
    id,
    ...(known ? known.name && { name: known.name } : { name: row.text("service") }),
    ...(tags.length > 0 && { tags }),
    ...((length?.blocks ?? 1) > 1 && { length: length?.blocks }),
    ...((startEvery ?? 1) > 1 && { startEvery }),
    ...(cutAtEnds && { cutAtEnds }),
    ...(away && { away }),
    ...(known?.leave && { leave: true }),
  };
}

function read(rows: Row[], before: YearProblem, run: ImportRun): YearProblem {
  const existing = before.services ?? [];
  const listed = new Map<Row, Service>();
  const seen = new Map<string, Row>();
  const known = serviceLookup(before, run);
  for (const row of rows) {
    const name = row.text("service");
    const earlier = seen.get(folded(name) || name);
    const same = earlier && FIELDS.every(({ id }) => folded(earlier.text(id)) === folded(row.text(id)));
    if (!name) row.fault("service", "the service's name is missing");
    else if (same) row.note(undefined, `left out a duplicate of ${earlier.where().place}`);
    else if (earlier)
      row.fault("service", `duplicate: ${name} is also in ${earlier.where().place}, with other details`);
    else {
      const was = existing.find(({ id }) => id === known.exactly(name)[0]);
      const id = was?.id ?? unusedId({ ...before, services: [...existing, ...listed.values()] }, name);
      listed.set(row, serviceOf(row, before, id, was));
      seen.set(folded(name) || name, row);
    }
  }
  const absent = existing.filter(({ id }) => ![...listed.values()].some((service) => service.id === id));
  const gone = absent.filter(({ id, name }) => id !== leaveService(before) && run.removes("services", id, name ?? id));
  for (const { id, name = id } of gone) {
    const asked = before.requests?.filter(({ service, services }) => (service ?? services?.join()) === id).length;
    if (asked) run.note(name, `is no longer listed, which removes ${counted(asked, "request")}`);
  }
  const services = [...listed.values(), ...absent.filter((service) => !gone.includes(service))];
  const left = withoutNames(
    before,
    "services",
    gone.map(({ id }) => id),
  );
  return declareTags(readRules(listed, { ...left, services }, run));
}

function readRules(listed: Map<Row, Service>, before: YearProblem, run: ImportRun): YearProblem {
  let year = before;
  const lookup = serviceLookup(year, run);
  const pairs = new Map<string, [string, string]>();
  for (const [row, { id }] of listed) {
    for (const { who, name } of TEAMS) {
      year = readBounds(year, row, { kind: "cover", services: [id], who }, [`min ${name}`, `max ${name}`]);
    }
    year = readBounds(year, row, { kind: "count", services: [id] }, ["minBlocks", "maxBlocks"]);
    for (const first of row.many("after", lookup)) year = withPrerequisite(year, first, id);
    for (const first of row.many("internAfter", lookup)) year = withPrerequisite(year, first, id, ["pgy1"]);
    for (const other of row.many("shares", lookup)) {
      if (other !== id && !pairs.has(`${other}\n${id}`)) pairs.set(`${id}\n${other}`, [id, other]);
    }
  }
  if (![...listed.keys()].some((row) => row.text("shares"))) return year;
  const known = sharing(year);
  const rule = { id: unusedId(year, "half months"), kind: "share" as const, ...known, pairs: [...pairs.values()] };
  return {
    ...year,
    rules: known ? year.rules?.map((each) => (each === known ? rule : each)) : [...(year.rules ?? []), rule],
  };
}

const sharing = (year: YearProblem) => year.rules?.filter(isShare).find((rule) => !rule.who?.length);

const table = tableKind<YearProblem>({
  id: "services",
  name: "Services",
  hint: /service|rotation/i,
  fields: FIELDS,
  read,
  rows({ problem }) {
    const names = distinctNames(problem.services ?? []);
    return (problem.services ?? []).map(({ id, length, startEvery, cutAtEnds, away, tags = [] }) => ({
      ...{ service: names.get(id), length, every: startEvery, hard: tags.includes("hard") ? "Yes" : "No" },
      cut: cutAtEnds ? "Yes" : undefined,
      away,
      groups: tags.filter((tag) => tag !== "hard").join(", "),
      shares: sharing(problem)
        ?.pairs?.flatMap(([one, other]) => (one === id ? names.get(other) : other === id ? names.get(one) : []))
        .join("; "),
      ...Object.fromEntries(
        TEAMS.flatMap(({ who, name }) => {
          const rule = plainRule(problem, { kind: "cover", services: [id], who });
          return (["min", "max"] as const).map((bound) => [`${bound} ${name}`, rule?.[bound]]);
        }),
      ),
    }));
  },
});

/** A header that fits the residents or the requirements just as well is theirs. */
export const servicesSheet: SheetKind<YearProblem> = {
  ...table,
  fit: (sheet, alone) => table.fit(sheet, alone) * 0.95,
};
