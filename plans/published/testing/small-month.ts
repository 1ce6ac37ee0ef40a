import { openValid } from "@/plans";
import { projectSchedule } from "../project";

export const smallProblem = (more = {}) => ({
  format: "roundtable/month@1",
  name: "Small month",
  timeZone: "America/Detroit",
  from: "2027-03-08",
  to: "2027-03-21",
  shifts: [
    { id: "7a", start: "07:00", end: "16:00", tags: ["morning"] },
    { id: "9a", start: "09:00", end: "18:00", tags: ["morning"] },
    { id: "11p", start: "23:00", end: "08:00", tags: ["night"] },
  ],
  people: [
    { id: "ana", name: "Ana Ruiz", email: "ana@example.org" },
    { id: "ben", name: "Ben Adler", email: "ben@example.org" },
    { id: "cai", name: "Cai Wen", email: "cai@example.org" },
    { id: "dee", name: "Dee Okoro", email: "dee@example.org" },
  ],
  rules: [{ id: "rest", kind: "rest", name: "Ten hours off between shifts", hours: 10 }],
  metrics: [
    { id: "shifts", name: "Total shifts", kind: "count", better: "even" },
    { id: "nights", name: "Night shifts", kind: "count", shifts: ["night"], better: "even" },
  ],
  ...more,
});

export const smallMonth = (more = {}) => openValid(smallProblem(more));

/** "ana 9 7a" is Ana on March 9; a whole date can stand for the day. */
export function entries(...lines) {
  return lines.map((line) => {
    const [person, day, choice] = line.split(" ");
    return { person, period: day.includes("-") ? day : `2027-03-${day.padStart(2, "0")}`, choice };
  });
}

export const project = (plan, given, previous) => projectSchedule(plan, given, (id) => id, previous);
