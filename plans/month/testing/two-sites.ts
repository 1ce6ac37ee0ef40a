import type { Entry } from "@/plans/grid";
import { indexes } from "@/plans/shared/lists";
import { MONTH_FORMAT, type Month } from "..";
import { dutyHourSet } from "../setup/duty-hours";
import { jan, worked } from "./fixtures";

const resident = (name: string, level: number, site: string, more = {}) => ({
  id: name.split(" ")[0].toLowerCase(),
  name,
  tags: ["im", `pgy${level}`, level === 1 ? "intern" : "senior", "full-month"],
  site,
  ...more,
});

/**
 * Four weeks of wards from Monday, January 4, with invented names. Ana has two weeks of vacation, Dee's runs into the
 * next block, and Ben works half time.
 */
export const twoSites = (changes = {}): Month => ({
  format: MONTH_FORMAT,
  name: "Wards, block 8",
  timeZone: "America/Detroit",
  from: jan(4),
  to: jan(31),
  weekend: ["fri 17:00", "mon 07:00"],
  shifts: [
    { id: "day", name: "Day", start: "07:00", end: "17:00", site: "University" },
    { id: "va-day", name: "VA day", label: "Day", start: "07:00", end: "17:00", site: "VA" },
    { id: "nf", name: "Night float", start: "19:00", end: "07:00", tags: ["night"] },
    { id: "jeopardy", name: "Jeopardy", start: "07:00", end: "07:00", standby: true },
  ],
  people: [
    resident("Ana Ruiz", 2, "University"),
    resident("Ben Adler", 3, "University", { share: 0.5 }),
    resident("Cai Wen", 1, "University", { days: { clinic: ["tue"] } }),
    resident("Dee Okoro", 2, "VA"),
    resident("Eli Novak", 1, "VA"),
    resident("Fay Haddad", 3, "VA"),
  ],
  rules: [
    ...dutyHourSet("general").rules,
    { id: "staff", kind: "cover", min: 1, max: 1 },
    { id: "backup", kind: "cover", shifts: ["jeopardy"], max: 1 },
    { id: "home", kind: "forbid", who: ["VA"], shifts: ["University"] },
    { id: "clinic", name: "Clinic", kind: "busy", days: ["clinic"], start: "13:00", end: "17:00" },
    { id: "talk", name: "Conference", kind: "busy", days: ["thu"], start: "12:00", end: "13:00", optional: true },
  ],
  metrics: [
    { id: "shifts", name: "Total shifts", kind: "count", better: "even" },
    { id: "nights", name: "Night shifts", kind: "count", shifts: ["night"], better: "even" },
    { id: "weekends", name: "Weekends", kind: "count", unit: "weekends", better: "even" },
    { id: "backups", name: "Backup", kind: "count", shifts: ["jeopardy"], better: "even" },
  ],
  requests: [
    { id: "q1", person: "ana", from: jan(4), to: jan(17), leave: true, status: "granted", importance: 3 },
    { id: "q2", person: "dee", from: jan(30), to: jan(36), leave: true, status: "granted" },
    { id: "q3", person: "eli", from: jan(18), to: jan(24), shifts: ["night"], importance: 1 },
    { id: "q4", person: "eli", from: jan(18), to: jan(24), work: true, shifts: ["VA", "!nf"] },
    { id: "q5", person: "fay", from: jan(9), to: jan(10), status: "granted", reason: "Wedding" },
    { id: "q6", person: "cai", from: jan(23), to: jan(24) },
  ],
  ...changes,
});

/** The same shift on each day from `from` to `to` of January. */
export const daily = (person: string, shift: string, from: number, to: number): Entry[] =>
  worked([person, shift, ...indexes(to - from + 1).map((day) => from + day)].join(" "));
