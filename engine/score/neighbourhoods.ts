import type { RunResult } from "../linear/highs";
import { Part } from "./part";
import type { Quest } from "./quest";
import type { Relaxation } from "./relaxation";

/** Solves the MIP over some pieces and those of the best schedule, but for the `held` ones, which stay. */
export function solvePart(
  quest: Quest,
  relaxation: Relaxation,
  { pieces, held = [], effort }: { pieces: readonly number[]; held?: readonly number[]; effort: number },
): RunResult {
  const { solvers, budget, random } = quest.means;
  const free = new Set([...pieces, ...(quest.best?.pieces ?? [])]);
  for (const piece of held) free.delete(piece);
  const part = new Part(quest, [...free], held);
  part.addCuts([...new Set([...quest.wholes, ...relaxation.binding])]);
  return solvers.using(part.program, { seed: random.below(2 ** 30) }, (solver) => {
    solver.minimise(part.objective);
    const result = solver.run({ budget, effort, start: quest.best && part.columnsFor(quest.best.pieces) });
    if ("values" in result) quest.offer(part.picksOf(result.values));
    return result;
  });
}

const EFFORT = 15_000;

/** Re-solves a few groups of slots at a time: more of them after a proof, and fewer after running out of effort. */
export class Neighbourhood {
  private readonly groups: number[];

  constructor(
    private readonly quest: Quest,
    /** By slot. No bundle should span two groups. */
    private readonly groupOf: readonly number[],
    private size: number,
  ) {
    this.groups = [...new Set(groupOf)];
  }

  search(relaxation: Relaxation): void {
    const { quest, groupOf } = this;
    if (!quest.best || quest.over) return;
    const open = new Set(quest.means.random.shuffled(this.groups).slice(0, Math.round(this.size)));
    const inside = (piece: number): boolean => quest.slotsOf[piece]!.every((slot) => open.has(groupOf[slot]!));
    const pieces = relaxation.within(Math.min(0.6 * quest.unit, relaxation.value - quest.best.value)).filter(inside);
    const held = quest.best.pieces.filter((piece) => !inside(piece));
    const { status } = solvePart(quest, relaxation, { pieces, held, effort: EFFORT });
    this.size = Math.min(this.groups.length, Math.max(1, this.size * (status === "optimal" ? 1.15 : 0.75)));
  }
}

/** A few people; and a few sets of the periods that bundles tie together, which for rooms are weekdays. */
export function neighbourhoodsOf(quest: Quest): Neighbourhood[] {
  const { model, slots } = quest.packing;
  const firsts = slots.map(([pick]) => model.picks[pick!]!);
  const tiedTo = Array.from({ length: model.periods }, (_, period) => period);
  const rootOf = (period: number): number => (tiedTo[period] === period ? period : rootOf(tiedTo[period]!));
  for (const piece of quest.pieces) {
    const roots = quest.slotsOf[piece]!.map((slot) => rootOf(firsts[slot]!.period));
    for (const root of roots) tiedTo[root] = Math.min(...roots);
  }
  const people = firsts.map(({ person }) => person);
  const periods = firsts.map(({ period }) => rootOf(period));
  return [new Neighbourhood(quest, people, 10), new Neighbourhood(quest, periods, 1.4)];
}
