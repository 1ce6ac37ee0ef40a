import type { YearPerson, YearProblem } from "@/plans/year";
import { levelIn, levelTags, trainingOf } from "@/plans/month/setup/training";
import { WEEKDAY_NAMES, WEEKDAYS } from "@/plans/shared/dates";
import { withoutNames } from "@/plans/year/setup/names";
import { distinctNames, type Lookup } from "../import/lookup";
import { identify, PERSON_FIELDS, stayers, type Identified } from "../import/people";
import { LEVEL, levelOf, PROGRAM, weekdaysOf, tagOf } from "../import/person-values";
import type { Row } from "../import/row";
import { tableKind } from "../import/table";
import { serviceLookup } from "./cells";

/** "Wards: 3; ICU: 1". */
function doneIn(row: Row, services: Lookup): Record<string, number> {
  const pieces = row
    .text("done")
    .split(/[;\n]|(?<=\d),/)
    .filter((piece) => piece.trim());
  return Object.fromEntries(
    pieces.flatMap((piece) => {
      const [, name, count] = /^(.*?\S)\s*[:=\s]\s*(\d{1,4})$/.exec(piece.trim()) ?? [];
      if (!name)
        return row.fault("done", `"${piece.trim()}" is not a service and its blocks, such as "Wards: 3"`) ?? [];
      const service = services.one(name, row.where("done"));
      return service ? [[service, Number(count)]] : [];
    }),
  );
}

function resident({ row, person, known }: Identified<YearPerson>, services: Lookup): YearPerson {
  const { program: earlier, groups } = trainingOf(known ?? person);
  const program = row.tells("program") ? tagOf(row.text("program")) : earlier;
  const level = row.tells("level") ? levelOf(row) : levelIn(known?.tags);
  const tags = new Set([...(program ? [program] : []), ...groups, ...(level ? levelTags(level) : [])]);
  const clinic = row.tells("clinic") ? weekdaysOf(row, "clinic") : known?.clinic;
  const done = (row.tells("done") ? doneIn(row, services) : known?.done) ?? {};
  return {
    ...person,
    tags: [...tags],
    ...(clinic?.length && { clinic }),
    ...(Object.keys(done).length > 0 && { done }),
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
    {
      id: "done",
      name: "Blocks in earlier years",
      synonyms: ["earlier years", "blocks done", "completed rotations", "completed blocks"],
      help: 'Such as "Wards: 3; ICU: 1", or empty',
    },
  ],
  read(rows, year, run) {
    const existing = year.people ?? [];
    const programs = rows.map((row) => tagOf(row.text("program")));
    const services = serviceLookup(year, run);
    const listed = identify(rows, existing, run, programs).map((each) => resident(each, services));
    const people = [...listed, ...stayers(existing, listed, run)];
    const gone = existing.map(({ id }) => id).filter((id) => !people.some((person) => person.id === id));
    // Their requests are left for the importer, which says how many go.
    return { ...withoutNames(year, "people", gone), people, requests: year.requests };
  },
  rows({ problem }) {
    const names = distinctNames(problem.services ?? []);
    return (problem.people ?? []).map((person) => ({
      name: person.name ?? person.id,
      email: person.email,
      program: trainingOf(person).program?.toUpperCase(),
      level: levelIn(person.tags),
      clinic: person.clinic?.map((day) => WEEKDAY_NAMES[WEEKDAYS.indexOf(day)]).join(", "),
      done: Object.entries(person.done ?? {})
        .map(([service, count]) => `${names.get(service)}: ${count}`)
        .join("; "),
    }));
  },
});
