import { readFileSync } from "node:fs";
import { WEIGHTINGS } from "@/plans/rooms/goals";
import { roomsSchema, type RoomsProblem } from "@/plans/rooms/schema";
import { baseline, roundtable } from "./contest";
import { generatedDepartment } from "./departments";

const OUR_SECONDS = 20;
const BASELINE_SECONDS = 60;

export const DEPARTMENTS: Record<string, () => RoomsProblem> = {
  orthopedics: () => roomsSchema.parse(JSON.parse(readFileSync("examples/rooms/orthopedics.json", "utf8"))),
  "16 surgeons": () => generatedDepartment(1, { surgeons: 16, sites: 4, switching: 0.7 }),
  "36 surgeons": () => generatedDepartment(2, { surgeons: 36, sites: 7, switching: 0.35 }),
};

/** Departments, and scenarios by their numbers in Table 2.1: continuity weighted most, then preferences. */
const SHORT: [string, number][] = [
  ["orthopedics", 3],
  ["36 surgeons", 10],
];

/** `rooms:3,27` runs those scenarios on every department. */
export async function run({ full, part }: { full: boolean; part?: string }): Promise<void> {
  const all = Object.keys(DEPARTMENTS).flatMap((name) => WEIGHTINGS.map((_, i): [string, number] => [name, i + 1]));
  const chosen = part?.split(",").map(Number);
  const rows = [];
  for (const [name, scenario] of chosen ? all.filter(([, number]) => chosen.includes(number)) : full ? all : SHORT) {
    console.error(`rooms: ${name}, scenario ${scenario}`);
    const problem = { ...DEPARTMENTS[name]!(), weights: WEIGHTINGS[scenario - 1] };
    const ours = await roundtable(problem, OUR_SECONDS);
    const theirs = await baseline(problem, BASELINE_SECONDS);
    rows.push({
      department: name,
      scenario,
      "valid (s)": ours.first?.toFixed(1),
      score: ours.score,
      "in (s)": ours.seconds.toFixed(1),
      "under bound": ours.proved ? "proved" : `${(100 * (1 - (ours.score ?? 0) / ours.bound!)).toFixed(2)}%`,
      "Model 3 valid (s)": theirs.first?.toFixed(1),
      "Model 3 score": theirs.score,
      "Model 3 in (s)": theirs.seconds.toFixed(1),
      "at least as good": (ours.score ?? -Infinity) >= (theirs.score ?? -Infinity),
    });
  }
  console.table(rows);
  console.log(`Peak memory, both methods: ${Math.round(process.resourceUsage().maxRSS / 1024)} MB`);
}
