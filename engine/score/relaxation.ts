import type { Solver } from "../linear/highs";
import { CliqueCuts } from "./clique-cuts";
import type { Knapsack } from "./knapsacks";
import { parityCuts } from "./parity-cuts";
import { Part } from "./part";
import type { Quest } from "./quest";
import { roundingCut } from "./rounding-cuts";

const PARITY_CUTS_A_ROUND = 50;

/** The LP over all usable pieces, kept warm and tightened by rounds of cuts. It gives the bound, and guides the search. */
export class Relaxation {
  /** The LP's optimum. */
  value = Infinity;
  /** By piece: how much of it the LP takes. */
  readonly shares: Float64Array;
  /** By piece: a schedule that takes it is worth at least this much less than `value`. */
  readonly regrets: Float64Array;
  /** The cuts on which the optimum rests. */
  binding: Knapsack[] = [];
  private readonly cuts: Knapsack[] = [];
  private readonly part: Part;
  private readonly solver: Solver;
  private readonly cliques: CliqueCuts;
  private rounds = 0;

  constructor(private readonly quest: Quest) {
    const { length } = quest.gains;
    [this.shares, this.regrets] = [new Float64Array(length), new Float64Array(length)];
    this.cliques = new CliqueCuts([...quest.knapsacks, ...quest.slotRows], length);
    this.part = new Part(quest, quest.pieces);
    this.solver = quest.means.solvers.open(this.part.program, { relaxed: true });
    this.solver.minimise(this.part.objective);
  }

  /** False if there is no solution, and so no schedule. If time runs out, the last answer stands. */
  solve(): boolean {
    const { quest, solver, part } = this;
    const result = solver.run({ budget: quest.means.budget });
    if (result.status !== "optimal") return result.status !== "infeasible";
    const { rows, columns } = solver.duals();
    part.free.forEach((piece, column) => {
      this.shares[piece] = result.values[column]!;
      this.regrets[piece] = Math.max(0, columns[column]!);
    });
    this.binding = this.cuts.filter((_, index) => Math.abs(rows[part.program.rowCount + index]!) > 1e-7);
    quest.tighten((this.value = -result.objective));
    return true;
  }

  /** Adds a round of cuts, the cheaper kinds first, and says whether it found any. */
  cut(): boolean {
    const { quest, shares, regrets } = this;
    const found = quest.knapsacks.flatMap((knapsack) => roundingCut(knapsack, shares) ?? []);
    // These can outnumber all other rows ten to one, so each waits until it is broken.
    found.push(...quest.wholes.filter(({ vars, room }) => vars.reduce((sum, p) => sum + shares[p]!, 0) > room + 1e-6));
    if (this.rounds > 0 || !found.length) {
      found.push(
        ...this.cliques.find(
          shares,
          quest.pieces.toSorted((a, b) => regrets[a]! - regrets[b]!),
        ),
      );
    }
    if (this.rounds++ > 1 || !found.length) {
      const slotOf = (piece: number): Knapsack => quest.slotRows[quest.slotsOf[piece]![0]!]!;
      const known = [...quest.knapsacks, ...quest.slotRows, ...this.cuts];
      found.push(...parityCuts(known, shares, slotOf, PARITY_CUTS_A_ROUND));
    }
    for (const cut of found) this.solver.addRow(this.part.express(cut), -Infinity, cut.room);
    this.cuts.push(...found);
    return found.length > 0;
  }

  /** The pieces whose regret is at most `most`. */
  within(most: number): number[] {
    return this.quest.pieces.filter((piece) => this.regrets[piece]! <= most);
  }

  dispose(): void {
    this.solver.dispose();
  }
}
