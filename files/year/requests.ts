import { monthName } from "@/plans/shared/dates";
import type { YearProblem, YearRequest } from "@/plans/year";
import { nameBlocks } from "@/plans/year/blocks";
import { parseDates } from "../import/date-text";
import type { Field } from "../import/header";
import { distinctNames, Lookup, type Findable } from "../import/lookup";
import { PERSON_FIELDS } from "../import/people";
import { mergeRequests, peopleOf, REASON, requestDetails, STATUS } from "../import/requests";
import type { Row } from "../import/row";
import type { ImportRun } from "../import/run";
import { tableKind } from "../import/table";
import { SERVICE, serviceLookup } from "./cells";

/** A survey has a column for each of these services, with blocks in its cells. */
const ASKED_FOR = ["Vacation", "Elective"];

const FIELDS: Field[] = [
  ...PERSON_FIELDS,
  {
    ...{ id: "block", name: "Block", dates: true, required: ASKED_FOR, help: "Its name or number, or a date in it" },
    synonyms: ["month", "when", "period", "blocks", "date", "dates", "start date"],
  },
  {
    ...SERVICE,
    synonyms: [...SERVICE.synonyms!, "request", "for"],
    required: ASKED_FOR,
    help: "What they ask to be on",
  },
  REASON,
  STATUS,
  ...ASKED_FOR.map((name) => ({
    ...{ id: name, name, dates: true },
    synonyms: ["block", "month", "request", "choice"].map((word) => `${name} ${word}`),
  })),
];

function findableBlocks({ blocks, blocksPerMonth = 1 }: YearProblem): Findable[] {
  return nameBlocks(blocks, blocksPerMonth).map(({ id, name, label, above, from }, index) => {
    const long = monthName(from);
    const months = [long, long.slice(0, 3), ...(long === "September" ? ["Sept"] : [])];
    const first = index % blocksPerMonth === 0;
    const halves = first
      ? ["early #", "first half of #", "# a", "# first half"]
      : ["late #", "second half of #", "# b", "# second half"];
    const forms = ["#", `# ${from.slice(0, 4)}`, ...(blocksPerMonth === 2 ? halves : [])];
    // Only blocks that ignore the calendar have a date above their number.
    const numbers = above ? [label, `block ${label}`, `b${label}`] : [`${index + 1}`, `block ${index + 1}`];
    const named = above ? [] : forms.flatMap((form) => months.map((month) => form.replace("#", month)));
    return { id, name, aliases: [...numbers, ...named] };
  });
}

/** The blocks that a cell names, or that its dates fall in. */
function blocksOf(row: Row, field: string, year: YearProblem, blocks: Lookup): string[] {
  const text = row.text(field);
  const isNamed = blocks.split(text).every((piece) => blocks.has(piece));
  if (isNamed || !parseDates(text)) return row.many(field, blocks);
  const span = { from: year.blocks[0]!.from, to: year.blocks.at(-1)!.to };
  return (row.dates(field, span) ?? []).flatMap(({ from, to }) => {
    const within = year.blocks.filter((block) => block.from <= to && from <= block.to);
    if (!within.length) row.fault(field, `"${text}" is outside this year, ${span.from} to ${span.to}`);
    return within.map(({ id }) => id);
  });
}

function read(rows: Row[], year: YearProblem, run: ImportRun): YearProblem {
  const people = new Lookup(year.people ?? [], "resident of this year", run, { people: true });
  const blocks = new Lookup(findableBlocks(year), "block", run);
  const services = serviceLookup(year, run);
  let above: string[] = [];
  const incoming = rows.flatMap((row) => {
    // A form that lists everyone has rows with a name and no request.
    if (!["block", "service", ...ASKED_FOR].some((field) => row.text(field))) return [];
    above = peopleOf(row, people, above);
    if (!row.text("block") !== !row.text("service")) {
      const missing = row.text("block") ? "service" : "block";
      row.fault(missing, `the ${missing} is missing`);
    }
    const details = requestDetails(row);
    return ["block", ...ASKED_FOR].flatMap((field) => {
      if (!row.text(field)) return [];
      const service = field === "block" ? row.one("service", services) : services.one(field, row.where(field));
      const wanted = blocksOf(row, field, year, blocks);
      return service ? above.flatMap((person) => wanted.map((block) => ({ person, block, service, ...details }))) : [];
    });
  });
  const requests = mergeRequests<YearRequest>(year, incoming, run, {
    keyOf: ({ person, block, service }) => [person, block, service].join("\n"),
    says: ({ person, block, service }) =>
      `${people.nameOf(person)} on ${services.nameOf(service)} in ${blocks.nameOf(block)}`,
  });
  return { ...year, requests };
}

export const requestsSheet = tableKind<YearProblem>({
  id: "requests",
  name: "Requests",
  hint: /request|vacation|preference/i,
  fields: FIELDS,
  read,
  rows({ problem, grid }) {
    const [people, services, blocks] = [grid.people, grid.choices, grid.periods].map(distinctNames);
    return (problem.requests ?? []).map(({ person, block, service, reason, status }) => ({
      ...{ reason, status },
      ...{ name: people?.get(person), block: blocks?.get(block), service: services?.get(service) },
    }));
  },
});
