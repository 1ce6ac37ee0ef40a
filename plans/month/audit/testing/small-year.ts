/**
 * A year of three months, small enough to work out on paper. Its names are invented.
 * A day shift lasts 8 hours and a night 10. Cy, the intern, never works nights. Ann has clinic on Wednesdays.
 */

const person = (name, tags, more = {}) => ({ id: name.slice(0, 3).trim().toLowerCase(), name, tags, ...more });
const ann = person("Ann Ames", ["peds", "pgy2", "senior"], { days: { clinic: ["wed"] } });
const bob = person("Bob Burr", ["em", "pgy3", "senior"]);
const cy = person("Cy Cole", ["peds", "pgy1", "intern"]);

export const smallMonth = (name, from, to, more = {}) => ({
  ...{ format: "roundtable/month@1", name, timeZone: "America/Detroit", from, to, tags: ["intern"] },
  shifts: [
    { id: "day", name: "Day", start: "08:00", end: "16:00" },
    { id: "night", name: "Night", start: "22:00", end: "08:00" },
  ],
  people: [ann, bob, cy],
  rules: [
    { id: "seniors", kind: "forbid", name: "Interns never work nights", who: ["intern"], shifts: ["night"] },
    { id: "rest", kind: "rest", name: "Ten hours off between shifts", hours: 10 },
    { id: "clinic", kind: "busy", name: "Clinic", days: ["clinic"], start: "08:00", end: "12:00", restBefore: 8 },
  ],
  ...more,
});

export const works = (who, choice, month, ...days) =>
  days.map((day) => ({ person: who, choice, period: `${month}-${String(day).padStart(2, "0")}` }));

export const july = {
  month: smallMonth("July wards", "2026-07-01", "2026-07-31", {
    days: { holiday: ["2026-07-04"] },
    requests: [
      { id: "q1", person: "ann", from: "2026-07-16", reason: "A private matter" },
      { id: "q2", person: "bob", from: "2026-07-20", status: "denied" },
      { id: "q3", person: "cy", from: "2026-07-20" },
    ],
  }),
  entries: [
    ...works("ann", "night", "2026-07", 4, 8, 16, 17, 23, 24, 31),
    ...works("ann", "day", "2026-07", 28),
    ...works("bob", "night", "2026-07", 6),
    ...works("bob", "day", "2026-07", 8, 11, 12),
    ...works("cy", "day", "2026-07", 1, 2, 3),
  ],
};

/** It shares July 27 to 31 with July, and repeats Ann's shift of the 28th. She has no rest before August 1. */
export const august = {
  month: smallMonth("August wards", "2026-07-27", "2026-08-31", {
    people: [ann, { ...bob, from: "2026-08-01" }, { ...cy, from: "2026-08-01", to: "2026-08-15" }],
  }),
  entries: [
    ...works("ann", "day", "2026-07", 28),
    ...works("ann", "day", "2026-08", 1),
    ...works("bob", "night", "2026-08", 10, 11),
    ...works("cy", "day", "2026-08", 3, 4, 5, 6),
  ],
};

/** Ann's night runs up to her clinic. */
export const june = {
  month: smallMonth("June wards", "2027-06-01", "2027-06-30", { people: [ann, bob] }),
  entries: [
    ...works("ann", "night", "2027-06", 8),
    ...works("bob", "night", "2027-06", 14, 16),
    ...works("bob", "day", "2027-06", 1),
  ],
};

/**
 * Each is [worked, fair share]. The months' parts are added in the order July, August, June.
 *
 * Days: Ann and Bob 31 + 31 + 30; Cy 31 + 15.
 * Shifts, by days: 15 / 3 each; 7 x 31/77 (Cy 15/77); 4 / 2.
 * Hours, by the average shift open on a day, 9 or for Cy 8: 136 x 9/26 (8/26); 60 x 279/678 (120/678); 38 / 2.
 * Nights, between Ann and Bob alone: 8 / 2; 2 / 2; 3 / 2.
 * Weekends, by weekend dates: 2 / 3 each; 1 x 10/25 (Cy 5/25); none.
 * Bad sleep, by days: Bob's night of July 6 before his day of the 8th, 1 / 3; none; his nights of June 14 and 16, 1 / 2.
 * Post-clinic: Ann's night of July 8, and only she has a clinic.
 * Denied, by days: Ann's by the schedule and Bob's by a chief, 2 / 3.
 */
export const onPaper = {
  "Ann Ames": {
    days: 92,
    shifts: [10, 9.8],
    hours: [96, 90.8],
    nights: [8, 6.5],
    weekends: [2, 1.1],
    holidays: [1, 0.3],
    badSleep: [0, 0.8],
    postClinic: [1, 1],
    denied: [1, 0.7],
  },
  "Bob Burr": {
    days: 92,
    shifts: [9, 9.8],
    hours: [82, 90.8],
    nights: [5, 6.5],
    weekends: [1, 1.1],
    holidays: [0, 0.3],
    badSleep: [2, 0.8],
    postClinic: [0, 0],
    denied: [1, 0.7],
  },
  "Cy Cole": {
    days: 46,
    shifts: [7, 6.4],
    hours: [56, 52.5],
    nights: [0, 0],
    weekends: [0, 0.9],
    holidays: [0, 0.3],
    badSleep: [0, 0.3],
    postClinic: [0, 0],
    denied: [0, 0.7],
  },
};

/** Publishes all three through a chief's procedures, each called as `call("plans.create", input)`. Gives their ids. */
export async function publishSmallYear(programId, call) {
  const planIds = [];
  const reasons = [undefined, "Nobody else could cover", "Clinic was short that week"];
  for (const [index, { month, entries }] of [july, august, june].entries()) {
    const { planId } = await call("plans.create", { programId, problem: month });
    await call("drafts.saveEdits", { planId, entries });
    await call("publishing.publish", { planId, draft: 1, reason: reasons[index] });
    planIds.push(planId);
  }
  return planIds;
}
