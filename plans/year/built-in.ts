import { indexes } from "../shared/lists";
import type { Constraint, Finding } from "../shared/parts";
import { counted, listed } from "../shared/words";
import type { Stints } from "./decisions";
import { blockList } from "./phrases";
import { blocksOn, isOn, type Schedule } from "./schedule";
import type { Year } from "./year";

/** Everyone has exactly one service in each block, in whole stints, and is on leave only if they have one. `away` is the bound on days of leave. */
export function builtIn(year: Year, away: Constraint<Schedule, Stints>): Constraint<Schedule, Stints> {
  const people = indexes(year.people.items.length);
  return {
    check: (schedule) => [
      ...schedule.repeats.map(({ person, block, service }) => ({
        says: `${year.personName(person)} is listed twice on ${year.serviceName(service)} in ${year.blockName(block)}`,
        spots: [year.spot(person, block, service)],
      })),
      ...people.flatMap((person) => [
        ...cellFaults(year, schedule, person),
        ...stintFaults(year, schedule, person),
        ...leaveFaults(year, schedule, person),
      ]),
      ...away.check(schedule),
    ],
    rows(stints, add) {
      const { tally } = stints;
      const services = indexes(year.stints.length);
      for (const person of people) {
        year.calendar.forEach((_, period) => add(tally([person], [period], services), 1, 1, { person, period }));
      }
      away.rows(stints, add);
    },
  };
}

function cellFaults(year: Year, schedule: Schedule, person: number): Finding[] {
  const row = schedule.cells[person]!;
  const name = year.personName(person);
  const found = row.flatMap((services, block): Finding[] => {
    if (services.length < 2) return [];
    const says = `${name} is on ${listed(services.map(year.serviceName))} at once in ${year.blockName(block)}`;
    return [{ says, spots: [year.spot(person, block)] }];
  });
  const empty = indexes(row.length).filter((block) => !row[block]!.length);
  if (!empty.length) return found;
  const spots = empty.map((block) => year.spot(person, block));
  return [...found, { says: `${name} has no service in ${blockList(year, empty)}`, spots }];
}

function leaveFaults(year: Year, schedule: Schedule, person: number): Finding[] {
  if (!year.leave) return [];
  const { service, blocks } = year.leave;
  const stray = blocksOn(schedule, person, indexes(year.calendar.length), [service]).filter(
    (block) => !blocks[person]!.has(block),
  );
  if (!stray.length) return [];
  const says = `${year.personName(person)} has no leave recorded in ${blockList(year, stray)}`;
  return [{ says, spots: stray.map((block) => year.spot(person, block, service)) }];
}

/** A run of one service is sound if it can be cut into stints, which may stand back to back. */
function stintFaults(year: Year, schedule: Schedule, person: number): Finding[] {
  const found: Finding[] = [];
  for (const service of new Set(schedule.cells[person]!.flat())) {
    const { length, startEvery, cutAtEnds } = year.stints[service]!;
    for (let start = 0, end = 0; start < year.calendar.length; start = ++end) {
      while (end < year.calendar.length && isOn(schedule, person, end, service)) end++;
      const reached = new Set([start]);
      // A stint that the year's start cuts short began before block 0.
      for (let block = cutAtEnds && start === 0 ? 1 - length : start; block < end; block++) {
        if ((block >= 0 && !reached.has(block)) || block % startEvery !== 0) continue;
        reached.add(cutAtEnds ? Math.min(block + length, year.calendar.length) : block + length);
        for (const stop of year.breaks[person]!) if (stop > block && stop < block + length) reached.add(stop);
      }
      if (reached.has(end)) continue;
      const run = indexes(end - start).map((offset) => start + offset);
      const wrongStart = [...reached].find((block) => block < end && block % startEvery !== 0);
      const why =
        wrongStart === undefined
          ? `a stint there lasts ${counted(length, "block")}`
          : `a stint there cannot start in ${year.blockName(wrongStart)}`;
      found.push({
        says: `${year.personName(person)} is on ${year.serviceName(service)} in ${blockList(year, run)}, but ${why}`,
        spots: run.map((block) => year.spot(person, block, service)),
      });
    }
  }
  return found;
}
