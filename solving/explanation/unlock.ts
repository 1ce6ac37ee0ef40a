import type { Label } from "@/engine/model/types";
import { differing, within } from "@/plans/brief";
import type { Cell } from "@/plans/grid";
import { counted } from "@/plans/shared/words";
import { LOCKS, PAST, type Remedy } from "../types";
import { periodWords, placeWords, spotOf, unique } from "./naming";
import { fewPlaces, fewPlacesOf, MOST_EXCEPTIONS, type Setting } from "./places";

/* The remedies that let go of cells. Each list goes from the fewest cells to the most, and the first that works is offered. */

const cellOf = ({ id, person, period }: Label): Label => ({ id, person, period });

async function fewCells(setting: Setting, id: string): Promise<Cell[] | undefined> {
  const places =
    (await fewPlacesOf(setting, id, cellOf)) ??
    (await fewPlaces(setting, (label) => (label.id === id ? cellOf(label) : undefined)));
  return places?.map((place) => spotOf(setting.trial.plan, place) as Cell);
}

export async function* unlockings(setting: Setting): AsyncGenerator<Remedy> {
  const { plan, terms } = setting.trial;
  const all = terms.locks?.cells ?? [];
  const unlocking = (unlock: Cell[], what: string): Remedy => ({
    kind: "unlock",
    says: `Unlock ${what}`,
    operations: [],
    release: { unlock },
  });
  const few = await fewCells(setting, LOCKS);
  if (few) yield unlocking(few, `the ${few.length > 1 ? "cells" : "cell"} ${placeWords(plan, few)}`);
  const people = unique(
    setting.clash.labels.filter(({ id }) => id === LOCKS).map((label) => spotOf(plan, label).person),
  );
  const theirs = all.filter(({ person }) => people.includes(person));
  if (theirs.length && theirs.length < all.length)
    yield unlocking(
      theirs,
      `the ${counted(theirs.length, "locked cell")} ${placeWords(
        plan,
        people.map((person) => ({ person })),
      )}`,
    );
  yield unlocking(all, all.length > 1 ? `all ${all.length} locked cells` : "the locked cell");
}

export async function* reopenings(setting: Setting): AsyncGenerator<Remedy> {
  const { plan, terms } = setting.trial;
  const reopening = (reopen: Cell[], where: string): Remedy => ({
    kind: "unlock",
    says: `Change what has already happened ${where}`,
    operations: [],
    release: { reopen },
  });
  const { cells: locked = [], entries = [], past } = terms.locks ?? {};
  const corrected = past ? differing(within(locked, past.cells), entries, past.entries) : [];
  if (corrected.length) yield reopening(corrected, `${placeWords(plan, corrected)}, to what you locked`);
  const few = await fewCells(setting, PAST);
  if (few) yield reopening(few, placeWords(plan, few));
  const places = await fewPlaces(setting, ({ id, period }) => (id === PAST ? { id, period } : undefined));
  const periods = unique(places?.map((place) => spotOf(plan, place).period) ?? []);
  const cells = past?.cells.filter(({ period }) => periods.includes(period));
  if (cells?.length) yield reopening(cells, periodWords(plan, periods, MOST_EXCEPTIONS));
}
