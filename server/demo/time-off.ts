import { Random } from "@/engine/random";
import { openMonth, type Month, type MonthPerson, type MonthRequest } from "@/plans/month";
import { addMonths } from "@/plans/month/setup/month-dates";
import { addDays, dayNumber, weekdayOf } from "@/plans/shared/dates";
import { solvePlan } from "@/solving/solve";
import { write } from "../core/write";
import { createPlan } from "../plans/create";
import { loadCurrent } from "../plans/load";
import { programClock } from "../publishing/clock";
import { addRequest } from "../time-off/ask";
import { loadStudy, startStudy } from "../time-off/study";
import { setWindow } from "../time-off/window";
import { departmentMonth } from "./department";
import type { Demo } from "./step";

const DRAWS = 20;
const REASONS: [string, 1 | 2 | 3][] = [
  ["Sister's wedding", 3],
  ["Concert", 1],
  ["Fellowship interview", 3],
  ["Family in town", 2],
  ["Half marathon", 2],
  ["Moving house", 2],
  ["Camping", 1],
  ["Child's recital", 2],
  ["Board review course", 2],
];

/** A month that is collecting requests, with two dates that too many have asked for. */
export async function seed(demo: Demo): Promise<void> {
  const { chief, resident } = demo.actors;
  const month = await drawMonth(demo);
  const { planId } = await createPlan(chief, month);
  await setWindow(chief, { planId, open: true });
  const weekend = [saturday(month, 1), addDays(saturday(month, 1), 1)];
  await addRequest(resident, { planId, ask: { periods: weekend, reason: "Friend's wedding", importance: 3 } });
  await write(chief, async (tx) => {
    await startStudy(tx, chief, await loadStudy(tx, await loadCurrent(tx, planId)));
    return { value: undefined, event: { action: "run.untangle", says: "Looked for requests that clash", planId } };
  });
}

/** The Saturday of that week of the calendar month, from 0. */
function saturday(month: Month, week: number): string {
  const first = `${month.to.slice(0, 7)}-01`;
  return addDays(first, 7 * week + ((12 - weekdayOf(dayNumber(first))) % 7));
}

/** A drawn month can be impossible, and is then drawn again. */
async function drawMonth({ actors: { chief }, emails, today }: Demo): Promise<Month> {
  const { timeZone } = await programClock(chief.db, chief.programId);
  for (let seed = 1; seed <= DRAWS; seed++) {
    const random = new Random(seed);
    const drawn = departmentMonth(addMonths(today.slice(0, 7), 3), 13, emails.resident, timeZone, random);
    const colleagues = drawn.people!.filter(({ email }) => email !== emails.resident);
    const asking = (tag: string, date: string, spared: number): MonthRequest[] =>
      colleagues
        .filter(({ tags, from, to }: MonthPerson) => tags?.includes(tag) && from! <= date && date <= to!)
        .slice(spared)
        .map(({ id }) => {
          const [reason, importance] = random.oneOf(REASONS);
          return { id: `${id}-${date}`, person: id, from: date, reason, importance };
        });
    const popular = [...asking("peds", saturday(drawn, 1), 2), ...asking("senior", addDays(saturday(drawn, 2), 1), 0)];
    const usual = drawn.requests!.filter(
      ({ person }, index) => index % 4 > 0 && colleagues.some(({ id }) => id === person),
    );
    const month = {
      ...drawn,
      requests: [...usual.map((request) => ({ ...request, status: "open" as const })), ...popular],
    };
    if ((await solvePlan(openMonth(month), { seconds: 20, seed, first: true })).status === "solved") return month;
  }
  throw new Error("The demo drew no month that can be staffed.");
}
