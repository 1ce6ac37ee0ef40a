import { Random } from "@/engine/random";
import { levelIn, levelTags } from "@/plans/month/setup/training";
import { WEEKDAYS } from "@/plans/shared/dates";
import { indexes } from "@/plans/shared/lists";
import { yearPlanner, type YearPerson, type YearProblem } from "@/plans/year";
import { nextJuly } from "@/plans/year/setup/calendar";
import { withBounds } from "@/plans/year/setup/plain-rules";
import { typicalYear } from "@/plans/year/setup/templates";
import { solvePlan } from "@/solving/solve";
import { accepted } from "../core/errors";
import { write } from "../core/write";
import { storeDraft } from "../drafts/store";
import { activeRoster } from "../months/suggestions";
import { insertPlan } from "../plans/revise";
import { publishDraft } from "../publishing/publish";
import { makeMonth } from "../years/make-month";
import { setPattern } from "../years/staffing";
import type { Demo } from "./step";

/* The coming academic year in half months. All its names are invented. */

const A_LEVEL = 24;
const GIVEN = ["Alma", "Bruno", "Carys", "Dario", "Esme", "Felix", "Gita", "Hugo", "Ines", "Joao", "Kenji"];
const FAMILY = ["Ashby", "Brennan", "Cardoso", "Dunmore", "Eze", "Falk", "Guerin"];

/** By service: the fewest and most residents in a block, and the fewest seniors among them. */
const COVERAGE = { wards: [12, 16, 7], nicu: [6, 10, 4], picu: [3, 5, 3], emergency: [16, 18, 11], nights: [5, 7, 3] };

/** Publishes the year, and makes its first emergency month from it. */
export async function seed(demo: Demo): Promise<void> {
  const { chief } = demo.actors;
  const problem = withRequests(
    withCoverage(typicalYear({ start: nextJuly(demo.today), people: await residents(demo) }, "halves")),
  );
  // Without its metric the solve ends at the proof, however slow the machine.
  const result = await solvePlan(accepted(yearPlanner.open({ ...problem, metrics: [] })), { seconds: 120, seed: 1 });
  if (result.status !== "solved") throw new Error("The demo's year has no schedule.");
  const planId = await write(chief, async (tx) => {
    const revision = await insertPlan(tx, chief, problem);
    await storeDraft(tx, chief, { revision, entries: result.entries, origin: "solve", proved: result.proved });
    const event = { action: "plan.create", says: `Created the year “${problem.name}”`, planId: revision.planId };
    return { value: revision.planId, event };
  });
  await publishDraft(chief, { planId, draft: 1 });
  await setPattern(chief, { planId, service: "emergency", template: "emergency" });
  await makeMonth(chief, { planId, service: "emergency", from: problem.blocks[0]!.from });
}

/** The roster's pediatrics residents, and as many more as fill three classes. */
async function residents({ actors }: Demo): Promise<YearPerson[]> {
  const roster = (await activeRoster(actors.chief)).filter(({ track, email }) => track === "peds" && email);
  return [1, 2, 3].flatMap((level) =>
    indexes(A_LEVEL).map((index) => {
      const number = (level - 1) * A_LEVEL + index;
      const known = roster.filter((person) => person.level === level)[index];
      const name = known?.name ?? `${GIVEN[number % GIVEN.length]} ${FAMILY[number % FAMILY.length]}`;
      const email = known?.email ?? `${name.toLowerCase().replace(" ", ".")}@example.org`;
      return {
        id: `r${number + 1}`,
        name,
        email,
        tags: ["peds", ...levelTags(level)],
        clinic: [WEEKDAYS[number % 5]!],
      };
    }),
  );
}

function withCoverage(typical: YearProblem): YearProblem {
  let year = withBounds(typical, { kind: "count", services: ["emergency"] }, 4, 7);
  year = withBounds(year, { kind: "count", services: ["elective"] }, 2, 6);
  year = withBounds(year, { kind: "count", services: ["clinic"] }, 1, 6);
  year = withBounds(year, { kind: "count", services: ["hard"] }, 9, 11);
  year = withBounds(year, { kind: "cover", services: ["vacation"] }, undefined, 8);
  for (const [service, [min, max, seniors]] of Object.entries(COVERAGE)) {
    year = withBounds(year, { kind: "cover", services: [service] }, min, max);
    year = withBounds(year, { kind: "cover", services: [service], who: ["senior"] }, seniors);
  }
  return year;
}

/** Everyone asks for two vacation blocks, many of them at Christmas, and each senior for an elective. */
function withRequests(year: YearProblem): YearProblem {
  const random = new Random(1);
  const requests = (year.people ?? []).flatMap(({ id: person, tags }, index) => {
    const blocks = random.shuffled(year.blocks.map(({ id }) => id).filter((id) => id !== "dec-b"));
    if (index % 6 === 0) blocks.unshift("dec-b");
    const services = ["vacation", "vacation", ...(levelIn(tags) === 1 ? [] : ["elective"])];
    return services.map((service, at) => ({ id: `${person}-${at + 1}`, person, service, block: blocks[at]! }));
  });
  return { ...year, requests };
}
