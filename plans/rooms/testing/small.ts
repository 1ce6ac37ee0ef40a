import { openValid } from "../..";
import { halfDaysFrom } from "../half-days";

export const FROM = "2027-02-01";
export const halfDays = halfDaysFrom(FROM);

/** Two surgeons, an operating room type and two clinics. */
export const small = (more = {}) => ({
  format: "roundtable/rooms@1",
  from: FROM,
  roomTypes: [
    { id: "or", name: "Main OR", rooms: 2 },
    { id: "north", name: "North clinic", tags: ["clinic"], rooms: 7 },
    { id: "south", name: "South clinic", tags: ["clinic"], rooms: 4 },
  ],
  people: [
    {
      id: "ana",
      name: "Dr. Ana",
      tags: ["trauma"],
      works: { or: { rooms: 1, extra: true, fullDay: true }, north: { rooms: 3, extra: true }, south: { rooms: 3 } },
      switches: [["north", "south"]],
    },
    { id: "ben", name: "Dr. Ben", tags: ["hand"], works: { or: { rooms: 1 }, north: { rooms: 3, extra: true } } },
  ],
  ...more,
});

export const openSmall = (more = {}) => openValid(small(more));

/** `day` counts working days from 0. */
export const am = (person, day, choice, amount) => ({ person, period: halfDays[2 * day].id, choice, amount });
export const pm = (person, day, choice, amount) => ({ person, period: halfDays[2 * day + 1].id, choice, amount });
export const allDay = (...booking) => [am(...booking), pm(...booking)];
