import type { RoomsProblem } from "@/plans/rooms";
import { termsOf, UNITS, withTerms, type Bounds, type Terms, type Unit } from "@/plans/rooms/setup/terms";
import type { Field } from "../import/header";
import { distinctNames, type Lookup } from "../import/lookup";
import { PERSON_FIELDS } from "../import/people";
import { peopleOf } from "../import/requests";
import type { Row } from "../import/row";
import type { ImportRun } from "../import/run";
import { tableKind } from "../import/table";
import { boundHeadings, wholeNumber } from "../import/counts";
import { isRepeat, ROOM_TYPE, surgeonLookup, typeLookup } from "./cells";

const UNIT_NAMES: Record<Unit, string> = { halfDays: "half-days", fullDays: "full days" };

const FIELDS: Field[] = [
  ...PERSON_FIELDS,
  { ...ROOM_TYPE, help: "A row for each room type that the surgeon may use" },
  {
    id: "rooms",
    name: "Rooms needed",
    synonyms: ["rooms", "min rooms", "minimum rooms", "rooms at once", "number of rooms"],
    help: "At one time. Empty is 1",
  },
  { id: "extra", name: "Extra room", synonyms: ["extra", "wants extra room", "prefers extra room"], help: "Yes or no" },
  { id: "fullDay", name: "Full days only", synonyms: ["full day only", "full day", "all day"], help: "Yes or no" },
  ...UNITS.flatMap((unit) =>
    (["min", "max"] as const).map((bound) => ({
      id: `${bound} ${unit}`,
      name: `${bound === "min" ? "Min" : "Max"} ${UNIT_NAMES[unit]}`,
      synonyms: boundHeadings(bound, unit === "halfDays" ? ["half days", "sessions", ""] : ["full days", "days"]),
      help: "In the four weeks. Empty is no limit",
    })),
  ),
  {
    id: "switches",
    name: "Can switch to",
    synonyms: ["switches to", "switches", "switch to", "afternoon"],
    help: 'After a morning here: room types for the afternoon, or "any"',
  },
];

function boundsIn(row: Row, unit: Unit, known: Bounds = {}): Bounds {
  const [min, max] = (["min", "max"] as const).map((bound) =>
    row.tells(`${bound} ${unit}`) ? wholeNumber(row, `${bound} ${unit}`) : known[bound],
  );
  if (min === undefined || max === undefined || min <= max) return { min, max };
  return row.fault(`min ${unit}`, `the minimum (${min}) is above the maximum (${max})`) ?? {};
}

function termsIn(row: Row, known: Terms | undefined, types: Lookup, everyType: string[]): Terms {
  const rooms = (row.tells("rooms") ? wholeNumber(row, "rooms") : known?.rooms) ?? 1;
  if (rooms < 1) row.fault("rooms", "a surgeon needs at least 1 room; leave the row out if they never work there");
  const flag = (field: "extra" | "fullDay"): boolean | undefined =>
    row.tells(field) && !!row.yes(field) !== !!known?.[field] ? row.yes(field) : known?.[field];
  const switchesTo = (): string[] => {
    const text = row.text("switches");
    return /^(any|all|yes)$/i.test(text) ? everyType : /^no$/i.test(text) ? [] : row.many("switches", types);
  };
  return {
    ...{ rooms: Math.max(1, rooms), extra: flag("extra"), fullDay: flag("fullDay") },
    halfDays: boundsIn(row, "halfDays", known?.halfDays),
    fullDays: boundsIn(row, "fullDays", known?.fullDays),
    switchesTo: row.tells("switches") ? switchesTo() : (known?.switchesTo ?? []),
  };
}

/** A surgeon with rows here gets those room types and no others. One with no row keeps what they had. */
function read(rows: Row[], before: RoomsProblem, run: ImportRun): RoomsProblem {
  const [people, types] = [surgeonLookup(before, run), typeLookup(before, run)];
  const everyType = (before.roomTypes ?? []).map(({ id }) => id);
  const known = new Map((before.people ?? []).map((surgeon) => [surgeon.id, termsOf(before, surgeon)]));
  const listed = new Map<string, Map<string, Terms>>();
  const seen = new Map<string, Row>();
  let above: string[] = [];
  for (const row of rows) {
    above = peopleOf(row, people, above);
    if (!row.text("roomType")) row.fault("roomType", "the room type is missing");
    for (const type of row.many("roomType", types)) {
      for (const person of above) {
        if (isRepeat(row, seen, `${person}\n${type}`, `${people.nameOf(person)} in ${types.nameOf(type)}`)) continue;
        const terms = termsIn(row, known.get(person)?.get(type), types, everyType);
        listed.set(person, (listed.get(person) ?? new Map<string, Terms>()).set(type, terms));
      }
    }
  }
  return (before.people ?? []).reduce((problem, surgeon) => {
    const terms = listed.get(surgeon.id);
    if (!terms) return problem;
    for (const [type, had] of known.get(surgeon.id)!) {
      const says = `${people.nameOf(surgeon.id)} in ${types.nameOf(type)}`;
      if (!terms.has(type) && !run.removes("people", `${surgeon.id} ${type}`, says)) terms.set(type, had);
    }
    return withTerms(problem, surgeon, terms);
  }, before);
}

export const termsSheet = tableKind<RoomsProblem>({
  id: "terms",
  name: "Needs",
  hint: /need|requirement|work ?block/i,
  fields: FIELDS,
  read,
  rows({ problem, grid }) {
    const [people, types] = [distinctNames(grid.people), distinctNames(grid.choices)];
    return (problem.people ?? []).flatMap((surgeon) =>
      [...termsOf(problem, surgeon)].map(([type, terms]) => ({
        ...{ name: people.get(surgeon.id), roomType: types.get(type), rooms: terms.rooms },
        ...{ extra: terms.extra ? "Yes" : "No", fullDay: terms.fullDay ? "Yes" : "No" },
        ...Object.fromEntries(
          UNITS.flatMap((unit) => [
            [`min ${unit}`, terms[unit]?.min],
            [`max ${unit}`, terms[unit]?.max],
          ]),
        ),
        switches: terms.switchesTo.map((other) => types.get(other)).join("; "),
      })),
    );
  },
});
