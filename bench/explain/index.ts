import { readFileSync } from "node:fs";
import { openValid } from "@/plans";
import type { Problem } from "@/plans/problem";
import { indexes, sumOf } from "@/plans/shared/lists";
import { solvePlan } from "@/solving/solve";
import { diagnosePlan } from "@/solving/ways-out";
import { cpuClock, rounded, verdict } from "../lib/measure";
import { emergencyMonth, exampleMonth, lemayMonth } from "../lib/months";

const TARGET_SECONDS = 3;
const CAP = 30;

function tooFewSeniors(): Problem {
  const year = JSON.parse(readFileSync("examples/year/test-1.json", "utf8")) as Problem;
  const seniors = year.people!.filter(({ tags }) => tags?.includes("pgy3"));
  return {
    ...year,
    people: year.people!.map((person) => (seniors.indexOf(person) < 8 ? person : { ...person, tags: [] })),
  };
}

const oneWeekendEach = (problem: Problem): Problem => ({
  ...problem,
  pins: [...(problem.pins ?? []), { id: "one-weekend", metric: "weekends", of: "each", max: 1 }],
});

const allGranted = (problem: Problem): Problem => ({
  ...problem,
  requests: problem.requests?.map((request) => ({ ...request, status: "granted" })),
});

/** Times `solve` from the parsed file to its cause, then the ways out. Drawn months that can be solved are skipped. */
export async function run({ full, part }: { full: boolean; part?: string }): Promise<void> {
  const examples: [string, Problem][] = [
    ["impossible-nights", exampleMonth("impossible-nights")],
    ["impossible-retreat", exampleMonth("impossible-retreat")],
    ["emergency-january, one weekend each", oneWeekendEach(exampleMonth("emergency-january"))],
    ["time-off-tangled, all granted", allGranted(exampleMonth("time-off-tangled"))],
    ["year test-1, 8 seniors", tooFewSeniors()],
  ];
  const drawn = indexes(full ? 20 : 3).flatMap((index): [string, Problem][] => [
    [`emergency ${index + 1}, pinned, all granted`, allGranted(emergencyMonth(index + 1, { pinned: true }))],
    [`scenario 22, draw ${index + 1}`, lemayMonth(22, index + 1)],
  ]);
  const rows = [];
  for (const [name, problem] of [...(part === "drawn" ? [] : examples), ...(part === "examples" ? [] : drawn)]) {
    const clock = cpuClock(CAP);
    const plan = openValid(problem);
    const result = await solvePlan(plan, { ...clock, first: true });
    if (result.status === "solved") continue;
    const cause = result.status === "impossible" ? result.cause : undefined;
    const explained = clock.used();
    const later = cpuClock(CAP);
    const diagnosis = await diagnosePlan(plan, { ...later, cause });
    rows.push({
      ...{
        name,
        seconds: rounded(explained, 2),
        "under 3 s": verdict(Boolean(cause?.minimal) && explained < TARGET_SECONDS),
      },
      ...{ members: cause?.members.length, arithmetic: Boolean(cause?.arithmetic), causes: diagnosis.length },
      "ways out": sumOf(diagnosis.map(({ waysOut }) => waysOut.length)),
      "their seconds": rounded(later.used()),
    });
  }
  console.table(rows);
  console.log("Seconds of CPU. The first row also pays for loading HiGHS and for compiling.");
}
