import type { YearPerson, YearProblem } from "@/plans/year";
import { atLevel, isLevelTag, levelOf as levelIn } from "@/plans/year/setup/levels";
import { withoutNames } from "@/plans/year/setup/names";
import { identify, PERSON_FIELDS, stayers, type Identified } from "../import/people";
import { LEVEL, levelOf, PROGRAM } from "../import/person-values";
import { tableKind } from "../import/table";
import { tagOf, tells } from "./cells";

const otherTags = (person?: YearPerson): string[] => person?.tags?.filter((tag) => !isLevelTag(tag)) ?? [];

function resident({ row, person, known }: Identified<YearPerson>): YearPerson {
  // A program is the first of a resident's other tags. The rest were added by hand.
  const [earlier, ...added] = otherTags(known);
  const program = tells(row, "program") ? tagOf(row.text("program")) : earlier;
  const level = tells(row, "level") ? levelOf(row) : levelIn(known ?? {});
  const tags = new Set(atLevel(program ? [program, ...added] : added, level));
  return { ...person, tags: [...tags], ...(known?.breaks && { breaks: known.breaks }) };
}

export const peopleSheet = tableKind<YearProblem>({
  id: "people",
  name: "Residents",
  hint: /people|resident|roster|staff/i,
  fields: [
    ...PERSON_FIELDS.map((field) => (field.id === "email" ? { ...field, help: "Links them to their account" } : field)),
    PROGRAM,
    LEVEL,
  ],
  read(rows, year, run) {
    const existing = year.people ?? [];
    const programs = rows.map((row) => tagOf(row.text("program")));
    const listed = identify(rows, existing, run, programs).map(resident);
    const people = [...listed, ...stayers(existing, listed, run)];
    const gone = existing.map(({ id }) => id).filter((id) => !people.some((person) => person.id === id));
    // Their requests are left for the importer, which says how many go.
    return { ...withoutNames(year, "people", gone), people, requests: year.requests };
  },
  rows: ({ problem }) =>
    (problem.people ?? []).map((person) => ({
      name: person.name ?? person.id,
      email: person.email,
      program: otherTags(person)[0]?.toUpperCase(),
      level: levelIn(person),
    })),
});
