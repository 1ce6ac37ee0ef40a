import type { Spot } from "../grid";
import type { Words } from "../planner";
import type { Faults } from "../shared/faults";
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
  stints: { length: number; startEvery: number }[];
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
  return {
    people: catalogOf(people, "resident", tags, faults),
    services: catalogOf(services, "service", tags, faults),
    blocks,
    calendar,
    blocksPerMonth,
    stints: services.map(({ length = 1, startEvery = 1 }) => ({ length, startEvery })),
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
