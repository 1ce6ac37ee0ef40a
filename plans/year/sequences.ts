import type { Roster } from "@/engine/model/sequences";
import type { Path } from "../shared/faults";
import { span } from "../shared/lists";
import type { Occupancy } from "../shared/sequences/rows";
import { stepsOf, type Steps, type Track } from "../shared/sequences/shapes";
import type { Step } from "../shared/sequences/steps";
import type { Stints } from "./decisions";
import { servicesPhrase } from "./phrases";
import type { Scope } from "./rules/scope";
import type { Schedule } from "./schedule";
import type { Year } from "./year";

/* A year as sequences see it: a period is a block, and nothing comes before the first. */

type Stretch = Pick<Track, "person" | "first" | "last">;

export function trackOf(year: Year, scope: Scope, person: number): Track {
  const last = year.calendar.length - 1;
  const selected = new Set(scope.blocks);
  return {
    person,
    first: 0,
    last,
    end: last,
    past: [],
    selected: (block) => selected.has(block),
    waived: (blocks) => scope.waived([person], blocks),
  };
}

export const rosterOf = ({ cells }: Schedule, { person, first, last }: Stretch): Roster =>
  new Map(span(first, last).map((block) => [block, cells[person]![block]!]));

export const occupancyOf = ({ logic, covering }: Stints, { person, first, last }: Stretch): Occupancy => ({
  logic,
  terms: (block, services) =>
    block < first || block > last ? [] : [...services].flatMap((service) => covering(person, block, service)),
});

export const yearSteps = (year: Year, written: readonly Step[], path: Path): Steps =>
  stepsOf(
    written,
    (selector, at) => new Set(year.services.select(selector, [...path, at])),
    new Set(year.services.select(undefined)),
  );

/** "Nights, then any block, then hard services". */
export const stepsName = (year: Year, written: readonly Step[]): string =>
  written
    .map((step) => (step === "off" ? "no service" : step === "any" ? "any block" : servicesPhrase(year, step)))
    .join(", then ");
