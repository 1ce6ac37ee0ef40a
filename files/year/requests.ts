import { monthName } from "@/plans/shared/dates";
import { Faults } from "@/plans/shared/faults";
import type { Catalog } from "@/plans/shared/names";
import type { YearProblem, YearRequest } from "@/plans/year";
import { nameBlocks } from "@/plans/year/blocks";
import { wantedBy } from "@/plans/year/requests";
import { resolveYear } from "@/plans/year/year";
import { parseDates } from "../import/date-text";
import type { Field } from "../import/header";
import { distinctNames, Lookup, type Findable } from "../import/lookup";
import { PERSON_FIELDS } from "../import/people";
import {
  IMPORTANCE,
  importanceCell,
  mergeRequests,
  peopleOf,
  REASON,
  requestDetails,
  STATUS,
} from "../import/requests";
import type { Row } from "../import/row";
import type { ImportRun } from "../import/run";
import { tableKind } from "../import/table";
import type { Span } from "../import/types";
import { alternatives, SERVICE, serviceLookup } from "./cells";

/** A survey has a column for each of these services, with blocks in its cells. */
const ASKED_FOR = ["Vacation", "Elective"];
/** The columns that can stand in place of Block and Service. */
const IN_PLACE = [...ASKED_FOR, "leave"];
const ANY = /^(at |in )?any( ?time| block| month| service)?$/i;

type Wanted = Omit<YearRequest, "id" | "person">;

const FIELDS: Field[] = [
  ...PERSON_FIELDS,
  {
    ...{
      id: "block",
      name: "Block",
      dates: true,
      required: IN_PLACE,
      help: 'Its name or number, a date in it, "July or August", or "Any"',
    },
    synonyms: ["month", "when", "period", "blocks", "date", "dates", "start date"],
  },
  {
    ...SERVICE,
    synonyms: [...SERVICE.synonyms!, "request", "for"],
    required: IN_PLACE,
    help: 'What they ask to be on, or "NICU or PICU"',
  },
  {
    id: "leave",
    name: "Days of leave",
    dates: true,
    synonyms: ["leave dates", "days off", "dates away"],
    help: "In place of a block and a service: the dates that they ask to be away",
  },
  REASON,
  STATUS,
  IMPORTANCE,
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
  return datesOf(row, field, year).flatMap((dates) => blocksTouching(year, dates));
}

const blocksTouching = (year: YearProblem, { from, to }: Span): string[] =>
  year.blocks.flatMap((block) => (block.from <= to && from <= block.to ? block.id : []));

function datesOf(row: Row, field: string, year: YearProblem): Span[] {
  const span = { from: year.blocks[0]!.from, to: year.blocks.at(-1)!.to };
  const dates = row.dates(field, span) ?? [];
  if (dates.some((each) => !blocksTouching(year, each).length))
    row.fault(field, `"${row.text(field)}" is outside this year, ${span.from} to ${span.to}`);
  return dates;
}

/** A cell that leaves a choice, as a selector. */
const choiceIn = (row: Row, field: string, lookup: Lookup): string[] | undefined =>
  ANY.test(row.text(field)) && !lookup.has(row.text(field)) ? [] : alternatives(row, field, lookup);

/** What one column of a row asks for. */
function wantedIn(row: Row, field: string, year: YearProblem, blocks: Lookup, services: Lookup): Wanted[] {
  if (field === "leave") return datesOf(row, field, year).map(({ from, to }) => ({ leave: true, from, to }));
  const several = field === "block" ? choiceIn(row, "service", services) : undefined;
  const service = several ?? (field === "block" ? row.one("service", services) : services.one(field, row.where(field)));
  const anyOf = choiceIn(row, field, blocks);
  const when = anyOf ? [{ blocks: anyOf }] : blocksOf(row, field, year, blocks).map((block) => ({ block }));
  if (!service) return [];
  return when.map((each) => (Array.isArray(service) ? { ...each, services: service } : { ...each, service }));
}

/** A request's cells, which are the same however its file wrote it. */
function cellsOf(problem: YearProblem): (request: Wanted) => { block?: string; service?: string; leave?: string } {
  const year = resolveYear(problem, new Faults());
  const cell = ({ items }: Catalog): ((chosen: number[]) => string) => {
    const names = distinctNames(items);
    return (chosen) =>
      chosen.length === items.length && items.length > 1
        ? "Any"
        : chosen.map((at) => names.get(items[at]?.id ?? "")).join(" or ");
  };
  const [block, service] = [cell(year.blocks), cell(year.services)];
  return (request) => {
    if (request.from) return { leave: [...new Set([request.from, request.to ?? request.from])].join(" to ") };
    const wanted = wantedBy(year, request);
    return { block: block(wanted.blocks), service: service(wanted.services) };
  };
}

function read(rows: Row[], year: YearProblem, run: ImportRun): YearProblem {
  const people = new Lookup(year.people ?? [], "resident of this year", run, { people: true });
  const blocks = new Lookup(findableBlocks(year), "block", run);
  const services = serviceLookup(year, run);
  const cells = cellsOf(year);
  const keyOf = (request: Wanted): string => JSON.stringify(cells(request));
  // A request that the year has keeps its own fields, such as a group of services.
  const written = new Map(year.requests?.map((request) => [`${request.person}\n${keyOf(request)}`, request]));
  const asWritten = (person: string, fields: Wanted): Wanted => {
    const known = written.get(`${person}\n${keyOf(fields)}`);
    if (!known) return fields;
    const { id: _id, status: _status, reason: _reason, importance: _importance, ...kept } = known;
    return kept;
  };
  let above: string[] = [];
  const incoming = rows.flatMap((row) => {
    // A form that lists everyone has rows with a name and no request.
    if (!["block", "service", ...IN_PLACE].some((field) => row.text(field))) return [];
    above = peopleOf(row, people, above);
    if (!row.text("block") !== !row.text("service")) {
      const missing = row.text("block") ? "service" : "block";
      row.fault(missing, `the ${missing} is missing`);
    }
    const details = requestDetails(row);
    const wanted = ["block", ...IN_PLACE].flatMap((field) =>
      row.text(field) ? wantedIn(row, field, year, blocks, services) : [],
    );
    return above.flatMap((person) => wanted.map((fields) => ({ person, ...asWritten(person, fields), ...details })));
  });
  const requests = mergeRequests<YearRequest>(year, incoming, run, {
    keyOf: (request) => `${request.person}\n${keyOf(request)}`,
    says(request) {
      const { block, service, leave } = cells(request);
      return `${people.nameOf(request.person)} on ${leave ? `leave ${leave}` : `${service} in ${block}`}`;
    },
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
    const [people, cells] = [distinctNames(grid.people), cellsOf(problem)];
    return (problem.requests ?? []).map((request) => ({
      name: people.get(request.person),
      ...cells(request),
      reason: request.reason,
      status: request.status,
      importance: importanceCell(request),
    }));
  },
});
