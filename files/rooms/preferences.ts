import type { RoomsProblem, RoomsRequest } from "@/plans/rooms";
import { HALF_NAMES } from "@/plans/rooms/half-days";
import { shortDate } from "@/plans/shared/dates";
import { distinctNames } from "../import/lookup";
import { PERSON_FIELDS } from "../import/people";
import { mergeRequests, peopleOf, REASON, requestDetails, STATUS } from "../import/requests";
import { tableKind } from "../import/table";
import { halfDaysOf, ROOM_TYPE, surgeonLookup, typeLookup, WHEN } from "./cells";

export const preferencesSheet = tableKind<RoomsProblem>({
  id: "requests",
  name: "Preferences",
  hint: /prefer|request|commitment/i,
  fields: [
    ...PERSON_FIELDS,
    ...WHEN,
    {
      ...ROOM_TYPE,
      name: "Preferred room type",
      synonyms: [ROOM_TYPE.name, ...ROOM_TYPE.synonyms!, "preference", "prefers"],
      help: "Where they would like to be",
    },
    REASON,
    { ...STATUS, help: "Open (or empty), granted for one that must hold, or denied" },
  ],
  read(rows, problem, run) {
    const [people, types] = [surgeonLookup(problem, run), typeLookup(problem, run)];
    let above: string[] = [];
    const incoming = rows.flatMap((row) => {
      above = peopleOf(row, people, above);
      const roomType = row.text("roomType")
        ? row.one("roomType", types)
        : row.fault("roomType", "the room type is missing");
      const [halfDays, details] = [halfDaysOf(row, problem.from), requestDetails(row)];
      if (!roomType) return [];
      return above.flatMap((person) =>
        halfDays.map(({ date, half }) => ({ person, date, half, roomType, ...details })),
      );
    });
    const requests = mergeRequests<RoomsRequest>(problem, incoming, run, {
      keyOf: ({ person, date, half, roomType }) => [person, date, half, roomType].join("\n"),
      says: ({ person, date, half, roomType }) =>
        `${people.nameOf(person)} in ${types.nameOf(roomType)} on the ${HALF_NAMES[half]} of ${shortDate(date)}`,
    });
    return { ...problem, requests };
  },
  rows({ problem, grid }) {
    const [people, types] = [distinctNames(grid.people), distinctNames(grid.choices)];
    return (problem.requests ?? []).map(({ person, date, half, roomType, reason, status }) => ({
      ...{ name: people.get(person), roomType: types.get(roomType) },
      ...{ date, half: half.toUpperCase(), reason, status },
    }));
  },
});
