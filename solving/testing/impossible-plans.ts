import fc from "fast-check";
import { Random } from "@/engine/random";
import { openProblem } from "@/plans";
import { randomMonth } from "@/plans/month/testing/random-month";
import { department } from "@/plans/rooms/testing/arbitrary";
import { randomYear } from "@/plans/year/testing/random-year";
import { solvePlan } from "../solve";
import { diagnosePlan } from "../ways-out";

const DRAWS = {
  month: (seed) => randomMonth(seed, { people: 4, dates: 6 }),
  year: (seed) => fc.sample(randomYear(), { seed, numRuns: 1 })[0],
  rooms: (seed) => fc.sample(department(), { seed, numRuns: 1 })[0],
};

/** Some cells locked to whatever they are offered, or to nothing. */
function randomLocks({ grid }, random) {
  const { id: person } = random.oneOf(grid.people);
  const cells = grid.periods
    .filter(() => random.chance(0.4))
    .slice(0, 6)
    .map(({ id: period }) => ({ person, period }));
  const entries = cells.flatMap((cell) =>
    (random.oneOf([[], ...grid.offers(cell)]) ?? []).filter(({ period }) => period === cell.period),
  );
  return { cells, entries };
}

/** The diagnoses of `count` random plans of one kind that are impossible. A third have locks. */
export async function* diagnoses(kind, count, from = 0) {
  for (let seed = from; count > 0; seed++) {
    const read = openProblem(DRAWS[kind](seed));
    if (!read.ok || !read.value.grid.people.length) continue;
    const plan = read.value;
    const control = { seconds: 600, seed, locks: seed % 3 ? undefined : randomLocks(plan, new Random(seed)) };
    const result = await solvePlan(plan, { ...control, first: true, unexplained: true });
    if (result.status !== "impossible") continue;
    count--;
    yield {
      seed,
      plan,
      locks: control.locks,
      diagnosis: await diagnosePlan(plan, { ...control, cause: result.cause }),
    };
  }
}
