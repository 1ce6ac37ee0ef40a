import type { Logic } from "@/engine/model/builder";
import type { Pick, Sum } from "@/engine/model/types";
import type { Entry } from "../grid";
import type { Decisions } from "../shared/parts";
import { indexes } from "../shared/lists";
import { spansFrom } from "./stints";
import type { Year } from "./year";

/** The compiler's view of a year. A pick is a whole stint, so no row has to hold a stint together. */
export interface Stints {
  logic: Logic;
  picks: Pick[];
  /** The picks that put a person on a service in a block. */
  covering(person: number, block: number, service: number): readonly number[];
  /** How many of these blocks these people spend on these services. */
  tally(people: readonly number[], blocks: readonly number[], services: readonly number[]): Sum;
}

export function decisionsOf(year: Year, happened: readonly Entry[]): Decisions<Stints> {
  const [blockCount, serviceCount] = [year.calendar.length, year.stints.length];
  const slot = (person: number, block: number, service: number): number =>
    (person * blockCount + block) * serviceCount + service;
  const partStints = new Set(
    happened.map(({ person, period, choice }) =>
      slot(year.people.indexOf(person), year.blocks.indexOf(period), year.services.indexOf(choice)),
    ),
  );
  const picks: Pick[] = [];
  const slots = Array.from({ length: slot(year.people.items.length, 0, 0) }, (): number[] => []);
  for (const person of indexes(year.people.items.length)) {
    for (let period = 0; period < blockCount; period++) {
      for (let choice = 0; choice < serviceCount; choice++) {
        const spans = spansFrom(year, person, choice, period);
        if (partStints.has(slot(person, period, choice)) && !spans.includes(1)) spans.push(1);
        for (const span of spans) {
          for (let i = 0; i < span; i++) slots[slot(person, period + i, choice)]!.push(picks.length);
          picks.push({ person, period, span, choice });
        }
      }
    }
  }
  const covering: Stints["covering"] = (person, block, service) => slots[slot(person, block, service)]!;

  // Where each pick stands in the sum being made, plus one. All zero between calls.
  const place = new Int32Array(picks.length);
  const tally: Stints["tally"] = (people, blocks, services) => {
    const sum: Sum = { vars: [], coefs: [], constant: 0 };
    for (const person of people) {
      for (const block of blocks) {
        for (const service of services) {
          for (const pick of covering(person, block, service)) {
            const at = (place[pick] ||= sum.vars.push(pick)) - 1;
            sum.coefs[at] = (sum.coefs[at] ?? 0) + 1;
          }
        }
      }
    }
    for (const pick of sum.vars) place[pick] = 0;
    return sum;
  };

  return {
    cells: "exactlyOne",
    picks,
    variables: (logic) => ({ logic, picks, covering, tally }),
    entriesOf(pick) {
      const { person, period, span, choice } = picks[pick]!;
      return indexes(span).map((offset) => ({
        person: year.people.items[person]!.id,
        period: year.calendar[period + offset]!.id,
        choice: year.services.items[choice]!.id,
      }));
    },
  };
}
