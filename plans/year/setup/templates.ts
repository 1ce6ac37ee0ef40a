import type { YearRule } from "../rules";
import { YEAR_FORMAT, type Service, type YearPerson, type YearProblem } from "../schema";
import { blocksFor, movedBlocks, yearLabel, type Calendar } from "./calendar";
import { declareTags, withoutNames } from "./names";

export interface NewYear {
  name?: string;
  start: string;
  people: YearPerson[];
}

const nameOf = ({ name, start }: NewYear): string => name?.trim() || `Block schedule ${yearLabel(start)}`;

/** Blocks and people, with nothing asked of them yet. */
export function blankYear(options: NewYear, calendar: Calendar): YearProblem {
  return {
    format: YEAR_FORMAT,
    name: nameOf(options),
    byImportance: true,
    tags: ["pgy1", "pgy2", "pgy3", "intern", "senior", "hard"],
    ...blocksFor(calendar, options.start),
    people: options.people,
    metrics: [{ id: "hard-blocks", name: "Hard blocks", kind: "count", services: ["hard"], better: "even" }],
  };
}

/** In months. `whole` services are never split into half months. */
const TYPICAL: (Service & { min: number; max: number; whole?: boolean })[] = [
  { id: "wards", name: "Wards", tags: ["hard"], min: 2, max: 3, whole: true },
  { id: "nicu", name: "NICU", tags: ["hard"], min: 1, max: 2, whole: true },
  { id: "picu", name: "PICU", tags: ["hard"], min: 0, max: 1, whole: true },
  { id: "emergency", name: "Emergency", min: 1, max: 2 },
  { id: "nights", name: "Night team", tags: ["hard"], min: 1, max: 1 },
  { id: "clinic", name: "Clinic", min: 1, max: 3 },
  { id: "elective", name: "Elective", min: 2, max: 3 },
  { id: "vacation", name: "Vacation", min: 1, max: 1 },
];

/** Usual services and requirements to edit. Coverage depends on a program's size, so it asks for none. */
export function typicalYear(options: NewYear, calendar: Calendar): YearProblem {
  const blank = blankYear(options, calendar);
  const month = blank.blocksPerMonth ?? 1;
  const rules: YearRule[] = [
    ...TYPICAL.map(({ id, min, max }): YearRule => ({
      ...{ id: `needs-${id}`, kind: "count", services: [id] },
      ...{ min: min * month, max: max * month },
    })),
    { id: "spacing", kind: "count", services: ["hard"], window: 3 * month, max: 2 * month },
    { id: "wards-before-nights", kind: "before", who: ["pgy1"], first: "wards", then: "nights" },
  ];
  const services = TYPICAL.map(({ id, name, tags, whole }) => ({
    ...{ id, name, tags },
    ...(whole && month > 1 && { length: month, startEvery: month }),
  }));
  return { ...blank, services, rules };
}

/** An earlier year's services and standing rules, for new dates and people. What named a person stays behind. */
export function nextYear(options: NewYear, earlier: YearProblem): YearProblem {
  const standing = withoutNames(
    earlier,
    "people",
    (earlier.people ?? []).map(({ id }) => id),
  );
  return declareTags({
    ...standing,
    name: nameOf(options),
    blocks: movedBlocks(earlier.blocks, options.start),
    people: options.people,
    byImportance: earlier.byImportance ?? true,
    assignments: undefined,
  });
}
