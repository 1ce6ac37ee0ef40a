import type { YearPerson, YearProblem } from "@/plans/year";
import { levelIn, levelTags, trainingOf } from "@/plans/month/setup/training";
import { WEEKDAY_NAMES, WEEKDAYS } from "@/plans/shared/dates";
import { withoutNames } from "@/plans/year/setup/names";
import { identify, PERSON_FIELDS, stayers, type Identified } from "../import/people";
import { LEVEL, levelOf, PROGRAM, weekdaysOf, tagOf } from "../import/person-values";
import { tableKind } from "../import/table";

function resident({ row, person, known }: Identified<YearPerson>): YearPerson {
  const { program: earlier, groups } = trainingOf(known ?? person);
  const program = row.tells("program") ? tagOf(row.text("program")) : earlier;
  const level = row.tells("level") ? levelOf(row) : levelIn(known?.tags);
  const tags = new Set([...(program ? [program] : []), ...groups, ...(level ? levelTags(level) : [])]);
  const clinic = row.tells("clinic") ? weekdaysOf(row, "clinic") : known?.clinic;
  return {
    ...person,
    tags: [...tags],
    ...(clinic?.length && { clinic }),
    ...(known?.breaks && { breaks: known.breaks }),
  };
}

export const peopleSheet = tableKind<YearProblem>({
  id: "people",
  name: "Residents",
  hint: /people|resident|roster|staff/i,
  fields: [
    ...PERSON_FIELDS.map((field) => (field.id === "email" ? { ...field, help: "Links them to their account" } : field)),
    PROGRAM,
    LEVEL,
    {
      id: "clinic",
      name: "Clinic day",
      synonyms: ["clinic", "clinic days", "continuity clinic"],
      help: "A weekday, or empty",
    },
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
      program: trainingOf(person).program?.toUpperCase(),
      level: levelIn(person.tags),
      clinic: person.clinic?.map((day) => WEEKDAY_NAMES[WEEKDAYS.indexOf(day)]).join(", "),
    })),
});
