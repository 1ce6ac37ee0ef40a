import { TOLERANCE, type Row, type Sum } from "../model/types";
import { FREE } from "../presolve";
import type { Thinned } from "../thin";

/** A sum over several people, with the price of each unit below `min` and above `max`: infinite if that is hard. */
export interface Link {
  sum: Sum;
  min: number;
  max: number;
  under: number;
  over: number;
}

/** What concerns one person alone. */
export interface Own {
  /** By period. */
  picks: number[][];
  /** The gates that some row leans on, each after its inputs. */
  gates: number[];
  rows: Row[];
}

/** A model as one small problem for each person, and the rows that link them. */
export interface Split extends Thinned {
  people: Own[];
  links: Link[];
  /** By variable: the first and last period that it depends on. */
  first: Int32Array;
  last: Int32Array;
}

const NOBODY = -1;
const SEVERAL = -2;

/** Null if a pick spans periods, or a row leans on a gate of several people. The model must have no spreads. */
export function splitByPerson(thinned: Thinned): Split | null {
  const { model, fixed } = thinned;
  if (model.picks.some(({ span }) => span > 1)) return null;
  const people = Array.from({ length: model.people }, (): Own => ({
    picks: Array.from({ length: model.periods }, () => []),
    gates: [],
    rows: [],
  }));
  const owner = new Int32Array(fixed.length).fill(NOBODY);
  const first = new Int32Array(fixed.length).fill(model.periods);
  const last = new Int32Array(fixed.length);
  const ownerOf = (vars: readonly number[]): number =>
    vars.reduce((so, variable) => (so === NOBODY || so === owner[variable] ? owner[variable]! : SEVERAL), NOBODY);
  model.picks.forEach(({ person, period }, pick) => {
    if (fixed[pick] !== FREE) return;
    owner[pick] = person;
    first[pick] = last[pick] = period;
    people[person]!.picks[period]!.push(pick);
  });
  const sources = model.gates.map(({ inputs }, index) => {
    const gate = model.picks.length + index;
    const free = inputs.map((input) => (input < 0 ? ~input : input)).filter((input) => fixed[input] === FREE);
    if (fixed[gate] !== FREE) return [];
    owner[gate] = ownerOf(free);
    first[gate] = Math.min(...free.map((input) => first[input]!));
    last[gate] = Math.max(...free.map((input) => last[input]!));
    return free;
  });

  const used = new Uint8Array(fixed.length);
  const shared: Row[] = [];
  for (const row of model.rows) {
    for (const variable of row.sum.vars) used[variable] = 1;
    const person = ownerOf(row.sum.vars);
    if (person !== NOBODY) (people[person]?.rows ?? shared).push(row);
  }
  for (let gate = fixed.length - 1; gate >= model.picks.length; gate--) {
    if (!used[gate]) continue;
    if (owner[gate]! < 0) return null;
    people[owner[gate]!]!.gates.unshift(gate);
    for (const source of sources[gate - model.picks.length]!) used[source] = 1;
  }
  return { ...thinned, people, links: linksOf(shared), first, last };
}

/** A floor and a ceiling on the same sum make one link. */
function linksOf(rows: readonly Row[]): Link[] {
  const links: Link[] = [];
  const bySum = new Map<string, Link>();
  for (const { sum, min, max, weight = Infinity } of rows) {
    const key = `${sum.vars}:${sum.coefs}:${sum.constant}`;
    const other = bySum.get(key);
    if (other?.max === Infinity && min === -Infinity && other.min <= max) Object.assign(other, { max, over: weight });
    else if (other?.min === -Infinity && max === Infinity && min <= other.max)
      Object.assign(other, { min, under: weight });
    else bySum.set(key, links[links.push({ sum, min, max, under: weight, over: weight }) - 1]!);
  }
  return links;
}

/** What a row costs at a level: infinite if it is hard and broken. */
export function costAt({ min, max, weight = Infinity }: Row, level: number): number {
  const distance = Math.max(min - level, level - max);
  return distance > TOLERANCE ? weight * distance : 0;
}
