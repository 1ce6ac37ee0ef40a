const NAMES = ["Ben Adler", "Chloé Marchand", "Devi Raman"];

/** A week of two overlapping shifts a day, for `first` and three colleagues: at most two can be off a date. */
export const clinicWeek = (first: { name: string; email: string }, requests: object[] = []) => ({
  format: "roundtable/month@1",
  name: "Wards, June 2099",
  timeZone: "America/Detroit",
  from: "2099-06-01",
  to: "2099-06-07",
  shifts: [
    { id: "day", start: "07:00", end: "15:00" },
    { id: "late", start: "14:00", end: "22:00" },
  ],
  people: [
    { id: "own", name: first.name, email: first.email, days: { clinic: ["mon"] } },
    ...NAMES.map((name) => ({ id: name.split(" ")[0].toLowerCase().replace("é", "e"), name })),
  ],
  rules: [
    { id: "cover", kind: "cover", name: "One resident on every shift", min: 1, max: 1 },
    { id: "clinic", kind: "busy", name: "Continuity clinic", days: ["clinic"], start: "08:00", end: "12:00" },
  ],
  requests,
});

/** A request for one date of that week. */
export const off = (person: string, day: number, more = {}) => ({
  id: `${person}${day}`,
  person,
  from: `2099-06-0${day}`,
  ...more,
});
