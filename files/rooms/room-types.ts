import type { RoomsProblem, RoomType } from "@/plans/rooms";
import { roomTypeName } from "@/plans/rooms/department";
import { halfDaysFrom } from "@/plans/rooms/half-days";
import { freeRooms, withFreeRooms } from "@/plans/rooms/setup/availability";
import { idMaker, withoutRoomTypes } from "@/plans/rooms/setup/names";
import { folded } from "../import/fold";
import type { Field } from "../import/header";
import type { Row } from "../import/row";
import type { ImportRun } from "../import/run";
import { tableKind } from "../import/table";
import { wholeNumber } from "../import/counts";
import { halfDaysOf, isRepeat, ROOM_TYPE, tagsIn, typeLookup, WHEN } from "./cells";

const ROOMS: Field = {
  id: "rooms",
  name: "Rooms",
  synonyms: ["capacity", "number of rooms", "rooms available", "available", "free rooms", "rooms free", "count"],
  required: true,
};

const roomsIn = (row: Row): number | undefined =>
  row.text("rooms") ? wholeNumber(row, "rooms") : row.fault("rooms", "the number of rooms is missing");

function readRoomTypes(rows: Row[], problem: RoomsProblem, run: ImportRun): RoomsProblem {
  if (!rows.length) run.fault("Rooms", "has a header, and no rows under it");
  const { roomTypes: existing = [] } = problem;
  const known = typeLookup(problem, run);
  const newId = idMaker(problem);
  const seen = new Map<string, Row>();
  const listed = rows.flatMap((row): RoomType[] => {
    const name = row.text("roomType");
    if (!name) return row.fault("roomType", "the room type's name is missing") ?? [];
    const was = existing.find(({ id }) => id === known.exactly(name)[0]);
    if (isRepeat(row, seen, was?.id ?? (folded(name) || name), name)) return [];
    const tags = row.tells("groups") ? tagsIn(row, "groups") : was?.tags;
    return [{ ...(was ?? { id: newId(name), name }), tags, rooms: roomsIn(row) ?? 0 }];
  });
  const absent = existing.filter(({ id }) => !listed.some((type) => type.id === id));
  const gone = absent.filter((type) => run.removes("roomTypes", type.id, roomTypeName(type)));
  for (const type of gone) run.note(roomTypeName(type), "is no longer listed, which removes its rules and preferences");
  return withoutRoomTypes(
    { ...problem, roomTypes: [...listed, ...absent] },
    gone.map(({ id }) => id),
  );
}

export const roomTypesSheet = tableKind<RoomsProblem>({
  id: "room-types",
  name: "Rooms",
  hint: /^rooms?$|room ?types/i,
  fields: [
    { ...ROOM_TYPE, synonyms: [...ROOM_TYPE.synonyms!, "name"], help: "List Research, Admin and Away too" },
    { ...ROOMS, help: "How many are free in a usual half-day" },
    {
      id: "groups",
      name: "Groups",
      synonyms: ["group", "kind", "category", "tags"],
      help: "For rules to use: OR, clinic",
    },
  ],
  read: readRoomTypes,
  rows: ({ problem }) =>
    (problem.roomTypes ?? []).map((type) => ({
      roomType: roomTypeName(type),
      rooms: type.rooms,
      groups: type.tags?.join(", "),
    })),
});

/** A later row overrides an earlier one. Unless merging, a half-day with no row has the usual number. */
function readAvailability(rows: Row[], problem: RoomsProblem, run: ImportRun): RoomsProblem {
  const { from, roomTypes = [] } = problem;
  const lookup = typeLookup(problem, run);
  const periods = halfDaysFrom(from).map(({ id }) => id);
  const free = new Map(
    roomTypes.map((type) => [type.id, run.merging ? freeRooms(type, from) : periods.map(() => type.rooms)]),
  );
  for (const row of rows) {
    if (!row.text("roomType")) row.fault("roomType", "the room type is missing");
    const [types, halfDays, rooms = 0] = [row.many("roomType", lookup), halfDaysOf(row, from), roomsIn(row)];
    for (const type of types) for (const { id } of halfDays) free.get(type)![periods.indexOf(id)] = rooms;
  }
  return { ...problem, roomTypes: roomTypes.map((type) => withFreeRooms(type, from, free.get(type.id)!)) };
}

export const availabilitySheet = tableKind<RoomsProblem>({
  id: "availability",
  name: "Availability",
  hint: /availab|capacit|closure/i,
  fields: [
    { ...ROOM_TYPE, help: "Only half-days that differ from its usual number need a row" },
    ...WHEN,
    { ...ROOMS, help: "How many are free then" },
  ],
  read: readAvailability,
  rows: ({ problem: { from, roomTypes = [] } }) =>
    roomTypes.flatMap((type) => {
      const free = freeRooms(type, from);
      return halfDaysFrom(from)
        .map(({ date, half }, period) => ({
          roomType: roomTypeName(type),
          date,
          half: half.toUpperCase(),
          rooms: free[period],
        }))
        .filter(({ rooms }) => rooms !== type.rooms);
    }),
});
