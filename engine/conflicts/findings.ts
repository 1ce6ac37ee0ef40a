import { allBut, remembering, type Judge } from "../explain/judge";
import { shrink } from "../explain/shrink";

export type Found = { type: "conflict" | "option"; members: number[] };

export interface Dive {
  /** The cost of denying a request, given the denials so far. */
  price(member: number, denied: ReadonlySet<number>): number;
  /** These stay denied, and are not returned. */
  settled?: readonly number[];
  /** Denials to start from. */
  from?: readonly number[];
  /** Past this many new conflicts, it makes do with rough ones. */
  conflicts?: number;
}

/** A longer core is mostly bystanders, and denying one of them would settle nothing. */
const LONGEST_ROUGH = 64;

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

  /**
   * Whether all but `denied` can be granted. If not, gives requests among them that cannot: a known conflict if there
   * is one, or else a new one. Proving a conflict minimal takes a schedule for each member, so with `rough` the
   * answer is the judge's own core, and nothing is announced.
   */
  tryDenying(denied: ReadonlySet<number> | readonly number[], rough = false): "feasible" | "unknown" | number[] {
    const out = new Uint8Array(this.judge.size);
    for (const member of denied) out[member] = 1;
    const known = this.conflicts.findLast((conflict) => !conflict.some((member) => out[member]));
    if (known) return known;
    const verdict = this.judge.test(allBut(this.judge, denied));
    if (verdict.status !== "infeasible") return verdict.status;
    if (rough && verdict.core.length <= LONGEST_ROUGH) return verdict.core;
    const { demands, minimal } = shrink(this.judge, verdict.core);
    if (!minimal) return "unknown";
    const members = ascending(demands);
    this.conflicts.push(members);
    this.announce({ type: "conflict", members });
    return members;
  }

  hasOption(denied: Iterable<number>): boolean {
    return this.options.has(ascending(denied).join());
  }

  /** For denials proved to be enough, with none to spare. Returns whether the option is new. */
  addOption(denied: Iterable<number>): boolean {
    const members = ascending(denied);
    const key = members.join();
    if (this.options.has(key)) return false;
    this.options.add(key);
    this.announce({ type: "option", members });
    return true;
  }

  /**
   * Denies one member of each conflict met until the rest can be granted, then takes back, dearest first, each denial
   * that proves needless. Null when time runs out, or a conflict has only members of infinite price.
   */
  dive({ price, settled = [], from = [], conflicts = Infinity }: Dive): number[] | null {
    const denied = new Set([...settled, ...from]);
    const paid = new Map(from.map((member) => [member, price(member, denied)]));
    const enough = this.conflicts.length + conflicts;
    const attempt = (): ReturnType<Findings["tryDenying"]> => this.tryDenying(denied, this.conflicts.length >= enough);
    for (let outcome = attempt(); outcome !== "feasible"; outcome = attempt()) {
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
      const outcome = attempt();
      if (outcome === "unknown") return null;
      if (outcome !== "feasible") denied.add(member);
    }
    return [...paid.keys()].filter((member) => denied.has(member));
  }
}
