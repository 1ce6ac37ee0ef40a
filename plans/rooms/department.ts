import type { Spot } from "../grid";
import type { Words } from "../planner";
import { dayNumber } from "../shared/dates";
import { checkDays, dayTest } from "../shared/days";
import { Faults, type Path } from "../shared/faults";
import { indexes } from "../shared/lists";
import { catalogOf, type Catalog } from "../shared/names";
import { capital, noun } from "../shared/words";
import { halfDaysFrom, PERIODS, type Half, type HalfDay } from "./half-days";
import type { RoomsProblem, RoomType, Surgeon, Work } from "./schema";

export const WORDS: Words = {
  plan: noun("rooms plan"),
  person: noun("surgeon"),
  period: noun("half-day"),
  choice: noun("room type"),
};

/** A problem with its names turned into indexes. */
export interface Department {
  halfDays: HalfDay[];
  people: Catalog;
  types: Catalog;
  /** Free rooms, by room type and then half-day. */
  capacity: number[][];
  /** By person, then by the room types they may use. */
  works: Map<number, Work>[];
  maySwitch(person: number, morning: number, afternoon: number): boolean;
  /** The half-days that `days` and `half` mean. With a `path`, a name that matches nothing is a fault. */
  periodsIn(when: { days?: string[]; half?: Half }, path?: Path): number[];
  personName(person: number): string;
  typeName(type: number): string;
  spot(person: number | null, period: number | null, type?: number): Spot;
}

/** A room type with no name is shown by its id, made readable: "main-or-spine" is "Main OR spine". */
export const roomTypeName = ({ id, name }: Pick<RoomType, "id" | "name">): string =>
  name || capital(id.replace(/(?<=\S)[-_](?=\S)/g, " ").replace(/\bor\b/g, "OR"));

export function resolveDepartment(problem: RoomsProblem, faults = new Faults()): Department {
  const { people: surgeons = [], roomTypes = [] } = problem;
  faults.uniqueIds({ people: surgeons });
  faults.uniqueIds({ roomTypes });
  const halfDays = halfDaysFrom(problem.from);
  const dayNumbers = halfDays.map(({ date }) => dayNumber(date));
  const people = catalogOf(surgeons, WORDS.person.one, problem.tags, faults);
  const named = roomTypes.map((type) => ({ ...type, name: roomTypeName(type) }));
  const types = catalogOf(named, WORDS.choice.one, problem.tags, faults);
  const declared = new Set(problem.tags);

  const periodsIn: Department["periodsIn"] = ({ days, half }, path) => {
    if (path) checkDays(days, declared, [...path, "days"], faults);
    const meant = dayTest(days);
    return indexes(PERIODS).filter(
      (period) => (!half || halfDays[period]!.half === half) && meant(dayNumbers[period]!),
    );
  };
  const capacity = roomTypes.map(({ rooms, available = [] }, type) => {
    const free = halfDays.map(() => rooms);
    available.forEach((change, index) => {
      for (const period of periodsIn(change, ["roomTypes", type, "available", index])) free[period] = change.rooms;
    });
    return free;
  });
  const switches = surgeons.map((surgeon, person) => switchesOf(surgeon, ["people", person], types, faults));

  return {
    halfDays,
    people,
    types,
    capacity,
    periodsIn,
    works: surgeons.map((surgeon, person) => worksOf(surgeon, ["people", person], types)),
    maySwitch: (person, morning, afternoon) => switches[person]!.has(morning * roomTypes.length + afternoon),
    personName: (person) => surgeons[person]!.name || surgeons[person]!.id,
    typeName: (type) => named[type]!.name,
    spot: (person, period, type) => ({
      ...(person !== null && { person: surgeons[person]!.id }),
      ...(period !== null && { period: halfDays[period]!.id }),
      ...(type !== undefined && { choice: roomTypes[type]!.id }),
    }),
  };
}

function worksOf({ works = {} }: Surgeon, path: Path, types: Catalog): Map<number, Work> {
  const found = Object.entries(works).map(([id, work]) => [types.indexOf(id, [...path, "works"]), work] as const);
  return new Map(found.filter(([type]) => type >= 0).sort(([a], [b]) => a - b));
}

function switchesOf({ switches = [] }: Surgeon, path: Path, types: Catalog, faults: Faults): Set<number> {
  return new Set(
    switches.map((pair, index) => {
      const place = [...path, "switches", index];
      if (pair[0] === pair[1])
        faults.add(place, `a switch is between two different room types, not "${pair[0]}" twice`);
      return types.indexOf(pair[0], [...place, 0]) * types.items.length + types.indexOf(pair[1], [...place, 1]);
    }),
  );
}
