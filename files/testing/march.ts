import { faultLine } from "@/plans/shared/faults";
import { leftOutLines } from "../import/left-out";
import { importInto } from "./import";

/** A small month with invented names, and what a sheet gives when it is read into it. */

export const NAMES = ["Tess Varga", "Omar Brandt", "Lena Fisk", "Ravi Holt"];
export const march = {
  format: "roundtable/month@1",
  timeZone: "America/Chicago",
  from: "2027-03-01",
  to: "2027-03-31",
  shifts: [
    { id: "day", name: "Day", start: "07:00", end: "19:00" },
    { id: "night", name: "Night", start: "19:00", end: "07:00" },
  ],
  people: NAMES.map((name) => ({ id: name.slice(0, 4).toLowerCase(), name })),
};
export const worked = ({ entries = [] }) =>
  entries.map(({ person, period, choice }) => `${person} ${+period.slice(8)} ${choice}`);
export const asked = ({ problem }) =>
  (problem.requests ?? []).map(({ person, from, to }) => `${person} ${+from.slice(8)}-${+to.slice(8)}`);
export const remarks = ({ notes, accounts }) => [...notes, ...leftOutLines(accounts)].map(faultLine).join("\n");
export const read = (content, options) => importInto(march, [content], options);
export async function found(content, options) {
  const imported = await read(content, options);
  return imported.said || [...worked(imported), ...asked(imported)].join(", ");
}
export const calendar = (...events) =>
  [
    "BEGIN:VCALENDAR",
    ...events.map((event, uid) => `BEGIN:VEVENT\nUID:${uid}\n${event}\nEND:VEVENT`),
    "END:VCALENDAR",
  ].join("\n");
