import type { RoomsProblem, Surgeon } from "@/plans/rooms";
import { identify, PERSON_FIELDS, stayers } from "../import/people";
import { tableKind } from "../import/table";
import { tagsIn } from "./cells";

export const surgeonsSheet = tableKind<RoomsProblem>({
  id: "people",
  name: "Surgeons",
  hint: /surgeon|provider|people|roster|staff/i,
  fields: [
    ...PERSON_FIELDS.map((field) => (field.id === "email" ? { ...field, help: "Links them to their account" } : field)),
    {
      id: "expertise",
      name: "Expertise",
      synonyms: ["specialty", "speciality", "subspecialty", "division", "service", "groups", "tags"],
      help: "For rules to use: trauma, hand",
    },
  ],
  read(rows, problem, run) {
    const { people: existing = [], roomTypes = [] } = problem;
    const reserved = [...rows.flatMap((row) => tagsIn(row, "expertise") ?? []), ...roomTypes.map(({ id }) => id)];
    const listed = identify(rows, existing, run, reserved).map(({ row, person, known }): Surgeon => ({
      ...person,
      tags: row.tells("expertise") ? tagsIn(row, "expertise") : known?.tags,
      works: known?.works,
      switches: known?.switches,
    }));
    return { ...problem, people: [...listed, ...stayers(existing, listed, run)] };
  },
  rows: ({ problem }) =>
    (problem.people ?? []).map(({ id, name = id, email, tags }) => ({ name, email, expertise: tags?.join(", ") })),
});
