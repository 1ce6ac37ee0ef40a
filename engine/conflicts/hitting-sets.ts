interface Node {
  chosen: number[];
  /** Members that an earlier branch has chosen, so that no set is met twice. */
  passed: number[];
}

/**
 * Walks the minimal hitting sets of a list of conflicts, branching on the conflict with the fewest ways left to hit it.
 *
 * The list may grow meanwhile. A new conflict can give a purpose to a member that seemed spare, so the walk starts
 * again at its end, until it has been all the way round one and the same list.
 */
export class HittingSets {
  private readonly stack: Node[] = [];
  private lengthAtStart = -1;

  /** Members are below `size`. */
  constructor(
    private readonly conflicts: readonly (readonly number[])[],
    private readonly size: number,
  ) {}

  /**
   * A minimal hitting set of the conflicts so far, or "busy" if `nodes` were not enough to reach one. It stays current
   * until `accept`, or until a conflict escapes it.
   */
  current(nodes: number): number[] | "done" | "busy" {
    for (let left = nodes; left > 0; left--) {
      if (!this.stack.length) {
        if (this.lengthAtStart === this.conflicts.length) return "done";
        this.lengthAtStart = this.conflicts.length;
        this.stack.push({ chosen: [], passed: [] });
      }
      const { chosen, passed } = this.stack.at(-1)!;
      const ways = this.waysOn(chosen, passed);
      if (!ways) return chosen;
      this.stack.pop();
      for (let i = ways.length - 1; i >= 0; i--) {
        this.stack.push({ chosen: [...chosen, ways[i]!], passed: [...passed, ...ways.slice(0, i)] });
      }
    }
    return "busy";
  }

  /** Moves on from the current set. */
  accept(): void {
    this.stack.pop();
  }

  /** The members by which the hardest conflict not yet hit can be, leaving none spare. Null if all are hit. */
  private waysOn(chosen: readonly number[], passed: readonly number[]): number[] | null {
    const isChosen = new Uint8Array(this.size);
    for (const member of chosen) isChosen[member] = 1;
    const unhit: (readonly number[])[] = [];
    /** For each chosen member, what all the conflicts that it alone hits have in common. */
    const common = new Map<number, readonly number[]>();
    for (const conflict of this.conflicts) {
      let hits = 0;
      let sole = -1;
      for (let i = 0; i < conflict.length && hits < 2; i++) {
        if (!isChosen[conflict[i]!]) continue;
        hits++;
        sole = conflict[i]!;
      }
      if (hits === 0) unhit.push(conflict);
      if (hits !== 1) continue;
      const before = common.get(sole);
      if (before?.length !== 1) common.set(sole, before?.filter((member) => conflict.includes(member)) ?? conflict);
    }

    const closed = new Uint8Array(this.size);
    for (const members of [passed, ...common.values()]) for (const member of members) closed[member] = 1;
    let fewest: number[] | null = null;
    for (const conflict of unhit) {
      const ways = conflict.filter((member) => !closed[member]);
      if (!fewest || ways.length < fewest.length) fewest = ways;
    }
    return fewest;
  }
}
