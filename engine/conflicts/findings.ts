import { allBut, remembering, type Judge } from "../explain/judge";
import { shrink } from "../explain/shrink";

export type Found = { type: "conflict" | "option"; members: number[] };

const ascending = (members: Iterable<number>): number[] => [...members].sort((a, b) => a - b);

/** The conflicts and options proved so far, and the steps that find more. Each set is announced once. */
export class Findings {
  readonly conflicts: number[][] = [];
  readonly judge: Judge;
  private readonly options = new Set<string>();

  constructor(
    judge: Judge,
    private readonly announce: (found: Found) => void,
  ) {
    this.judge = remembering(judge);
  }

  /** Whether all but `denied` can be granted. If not, gives a conflict among them, a known one if possible. */
  tryDenying(denied: ReadonlySet<number> | readonly number[]): "feasible" | "unknown" | number[] {
    const out = new Uint8Array(this.judge.size);
    for (const member of denied) out[member] = 1;
    const known = this.conflicts.findLast((conflict) => !conflict.some((member) => out[member]));
    if (known) return known;
    const verdict = this.judge.test(allBut(this.judge, denied));
    if (verdict.status !== "infeasible") return verdict.status;
    const { demands, minimal } = shrink(this.judge, verdict.core);
    if (!minimal) return "unknown";
    const members = ascending(demands);
    this.conflicts.push(members);
    this.announce({ type: "conflict", members });
    return members;
  }

  /** For denials proved to be enough, with none to spare. */
  addOption(denied: Iterable<number>): void {
    const members = ascending(denied);
    const key = members.join();
    if (this.options.has(key)) return;
    this.options.add(key);
    this.announce({ type: "option", members });
  }

  /**
   * Denies one member of each conflict met until the rest can be granted, then takes back, dearest first, each denial
   * that proves needless. `price` is the cost of denying a request, given the denials so far. Those in `settled` stay
   * denied, and are not returned. Null when time runs out, or a conflict has only members of infinite price.
   */
  dive(price: (member: number, denied: Set<number>) => number, settled: readonly number[] = []): number[] | null {
    const denied = new Set(settled);
    const paid = new Map<number, number>();
    for (let outcome = this.tryDenying(denied); outcome !== "feasible"; outcome = this.tryDenying(denied)) {
      if (outcome === "unknown") return null;
      const prices = outcome.map((member) => price(member, denied));
      const lowest = Math.min(...prices);
      if (lowest === Infinity) return null;
      const member = outcome[prices.indexOf(lowest)]!;
      denied.add(member);
      paid.set(member, lowest);
    }
    for (const [member] of [...paid].sort(([, a], [, b]) => b - a)) {
      denied.delete(member);
      const outcome = this.tryDenying(denied);
      if (outcome === "unknown") return null;
      if (outcome !== "feasible") denied.add(member);
    }
    return [...paid.keys()].filter((member) => denied.has(member));
  }
}
