import type { Spot } from "../grid";
import type { Words } from "../planner";
import type { Faults } from "../shared/faults";
import { sumOf } from "../shared/lists";
import { catalogOf, type Catalog } from "../shared/names";
import { noun } from "../shared/words";
import { nameBlocks, type NamedBlock } from "./blocks";
import type { YearProblem } from "./schema";

export const words: Words = {
  plan: noun("year"),
  person: noun("resident"),
  period: noun("block"),
  choice: noun("service"),
};

/** A year's lists, resolved. People, blocks and services are indexes from here on. */
export interface Year {
  people: Catalog;
  blocks: Catalog;
  services: Catalog;
  calendar: NamedBlock[];
  blocksPerMonth: number;
  stints: { length: number; startEvery: number; cutAtEnds: boolean }[];
  /** For each service, how many of its people may have days of leave on one date. */
  away: number[];
  /** A person's blocks on these services in earlier years. */
  done(person: number, services: readonly number[]): number;
  /** For each person, the blocks at which a stint may stop early. */
  breaks: Set<number>[];
  /** The leave service, and for each person the blocks of their leave. */
  leave?: { service: number; blocks: Set<number>[] };
  personName(person: number): string;
  blockName(block: number): string;
  serviceName(service: number): string;
  spot(person?: number, block?: number, service?: number): Spot;
}

export function resolveYear(problem: YearProblem, faults: Faults): Year {
  const { people = [], services = [], blocksPerMonth = 1, tags } = problem;
  for (const list of ["blocks", "services", "people"] as const) faults.uniqueIds({ [list]: problem[list] });
  problem.blocks.forEach((block, index) => {
    const earlier = problem.blocks[index - 1];
    if (block.to < block.from) faults.add(["blocks", index, "to"], `${block.to} is before its from, ${block.from}`);
    if (earlier && block.from <= earlier.to) {
      faults.add(["blocks", index, "from"], `blocks must be in order, and "${earlier.id}" runs until ${earlier.to}`);
    }
  });

  const calendar = nameBlocks(problem.blocks, blocksPerMonth);
  const blocks = catalogOf(calendar, "block", tags, faults);
  const serviceCatalog = catalogOf(services, "service", tags, faults);
  const done = people.map((person, index) =>
    Object.entries(person.done ?? {}).map(([id, count]) => ({
      service: serviceCatalog.indexOf(id, ["people", index, "done", id]),
      count,
    })),
  );
  return {
    people: catalogOf(people, "resident", tags, faults),
    services: serviceCatalog,
    blocks,
    calendar,
    blocksPerMonth,
    stints: services.map(({ length = 1, startEvery = 1, cutAtEnds = false }) => ({ length, startEvery, cutAtEnds })),
    away: services.map(({ away = 0 }) => away),
    done: (person, among) => sumOf(done[person]!.map(({ service, count }) => (among.includes(service) ? count : 0))),
    breaks: people.map(
      ({ breaks = [] }, person) => new Set(breaks.map((id, i) => blocks.indexOf(id, ["people", person, "breaks", i]))),
    ),
    personName: (person) => people[person]?.name || (people[person]?.id ?? ""),
    blockName: (block) => calendar[block]?.name ?? "",
    serviceName: (service) => services[service]?.name || (services[service]?.id ?? ""),
    spot: (person, block, service) => ({
      ...(person !== undefined && { person: people[person]?.id }),
      ...(block !== undefined && { period: calendar[block]?.id }),
      ...(service !== undefined && { choice: services[service]?.id }),
    }),
  };
}
