import { z } from "zod";
import { dayNumber, isDate, weekdayName, weekdayOf } from "../shared/dates";
import { clock, date, id, personFields, problemFields, requestFields } from "../shared/schema";
import { selector, tags, text, timeZone } from "../shared/schema";
import { half } from "./rules/fields";
import { ruleSchema } from "./rules";

export const ROOMS_FORMAT = "roundtable/rooms@1";

const MOST_PEOPLE = 500;
const MOST_ROOM_TYPES = 200;
const roomCount = z.int().min(0).max(1e6);

const monday = date
  .refine((value) => !isDate(value) || weekdayOf(dayNumber(value)) === 0, {
    error: ({ input }) => `must be a Monday, and ${input} is a ${weekdayName(String(input))}`,
  })
  .refine((value) => !isDate(value) || value < "9999", "must be before the year 9999");

const span = z.tuple([clock, clock]).refine(([start, end]) => start < end, "must end after it starts");

const roomType = z.strictObject({
  id,
  name: text.optional(),
  tags,
  rooms: roomCount,
  available: z.array(z.strictObject({ days: selector, half: half.optional(), rooms: roomCount })).optional(),
});

const work = z.strictObject({
  rooms: roomCount.min(1),
  extra: z.boolean().optional(),
  fullDay: z.boolean().optional(),
});

const surgeon = z.strictObject({
  ...personFields,
  works: z.record(id, work).optional(),
  switches: z.array(z.tuple([id, id], "must be a pair of room types: [morning, afternoon]")).optional(),
});

const weight = z.number().min(0).max(1e6).optional();
export const weightsSchema = z.strictObject({ granted: weight, extraRooms: weight, weekly: weight, biweekly: weight });

export const roomsSchema = z.strictObject({
  format: z.literal(ROOMS_FORMAT),
  ...problemFields,
  from: monday,
  timeZone: timeZone.optional(),
  hours: z.strictObject({ am: span.optional(), pm: span.optional() }).optional(),
  roomTypes: z.array(roomType).max(MOST_ROOM_TYPES, `must list at most ${MOST_ROOM_TYPES} room types`).optional(),
  people: z.array(surgeon).max(MOST_PEOPLE, `must list at most ${MOST_PEOPLE} surgeons`).optional(),
  rules: z.array(ruleSchema).optional(),
  requests: z.array(z.strictObject({ ...requestFields, date, half, roomType: id })).optional(),
  metrics: z.array(z.never()).max(0, "must be left out: a rooms plan has its four metrics built in").optional(),
  weights: weightsSchema.optional(),
});

export const assignmentSchema = z.object({ person: id, date, half, roomType: id, rooms: roomCount });

export type RoomsProblem = z.infer<typeof roomsSchema>;
export type RoomType = z.infer<typeof roomType>;
export type Surgeon = z.infer<typeof surgeon>;
export type Work = z.infer<typeof work>;
export type RoomsRequest = NonNullable<RoomsProblem["requests"]>[number];
export type Assignment = z.infer<typeof assignmentSchema>;
