import type { AddRow } from "../shared/parts";
import type { Slot } from "./calendar";
import type { Resident } from "./residents";
import type { MonthVariables } from "./variables";

/** Which pairs of slots one person cannot have. In both tests `a` starts no later than `b`. */
export interface Clashes {
  /** The instant from which a slot clashes with nothing. */
  until(slot: Slot): number;
  /** The pairs that the cliques must cover. */
  wanted(a: Slot, b: Slot): boolean;
  /** The pairs that may share a clique: those, and any that are impossible anyway. */
  allowed(a: Slot, b: Slot): boolean;
}

/**
 * Groups of slots, of which one person can have at most one, that cover every wanted pair.
 * Each slot joins what is left of the groups before it, so plain intervals give exactly the maximal cliques.
 */
export function cliquesOf(inOrder: readonly Slot[], { until, wanted, allowed }: Clashes): Slot[][] {
  const cliques: Slot[][] = [];
  let running: Slot[] = [];
  let open: Slot[][] = [];
  for (const slot of inOrder) {
    running = running.filter((earlier) => until(earlier) > slot.start);
    const uncovered = new Set(running.filter((earlier) => wanted(earlier, slot)));
    running.push(slot);
    if (!uncovered.size) continue;

    const joined: Slot[][] = [];
    for (const clique of open) {
      const kept = clique.filter((earlier) => allowed(earlier, slot));
      if (!kept.filter((earlier) => uncovered.delete(earlier)).length) continue;
      if (kept.length < clique.length) cliques.push(kept);
      joined.push(kept.length < clique.length ? kept : clique);
    }
    const fresh: Slot[][] = [];
    for (const earlier of uncovered) {
      const home = fresh.find((clique) => clique.every((member) => allowed(member, earlier)));
      if (home) home.push(earlier);
      else fresh.push([earlier]);
    }
    cliques.push(...fresh);
    open = [...joined, ...fresh];
    for (const clique of open) clique.push(slot);
  }
  return cliques;
}

export function addCliques(cliques: readonly Slot[][], resident: Resident, v: MonthVariables, add: AddRow): void {
  for (const clique of cliques) {
    if (clique.at(-1)!.day < resident.first || clique[0]!.day > resident.last) continue;
    const vars = v.picks(resident, clique);
    if (vars.length < 2) continue;
    const day = Math.min(clique.at(-1)!.day, resident.last);
    add({ vars, coefs: vars.map(() => 1), constant: 0 }, undefined, 1, v.about(resident, day));
  }
}

/** Where history is open: nobody has both a slot of their history and a slot of this month that clashes with it. */
export function addPastClashes(
  slots: readonly Slot[],
  clash: (past: Slot, slot: Slot) => boolean,
  resident: Resident,
  v: MonthVariables,
  add: AddRow,
): void {
  for (const past of resident.history) {
    const picks = v.picks(
      resident,
      slots.filter((slot) => clash(past, slot)),
    );
    add(v.logic.sum([v.had(resident, past), v.logic.any(picks)]), undefined, 1, v.about(resident, past.day));
  }
}
