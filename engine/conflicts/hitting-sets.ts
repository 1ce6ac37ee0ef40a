/**
 * Walks the minimal hitting sets of a list of conflicts that may grow meanwhile.
 *
 * A node is a minimal hitting set of the first `next` conflicts. It has exactly one parent, so no set is met twice,
 * and a new conflict only lengthens the branches that are still to be walked.
 */
export class HittingSets {
  private readonly stack: { chosen: number[]; next: number }[] = [{ chosen: [], next: 0 }];

  /** Members are below `size`. */
  constructor(
    private readonly conflicts: readonly (readonly number[])[],
    private readonly size: number,
  ) {}

  /** A minimal hitting set of the conflicts so far. It stays current until `accept`, or until a conflict escapes it. */
  current(stopped: () => boolean): number[] | "done" | "stopped" {
    for (let node = this.stack.at(-1); node; node = this.stack.at(-1)) {
      const chosen = new Uint8Array(this.size);
      for (const member of node.chosen) chosen[member] = 1;
      while (this.conflicts[node.next]?.some((member) => chosen[member])) node.next++;
      const escaped = this.conflicts[node.next];
      if (!escaped) return node.chosen;
      if (stopped()) return "stopped";
      this.stack.pop();
      const barred = this.wouldMakeSpare(chosen, escaped, node.next);
      for (const member of escaped.toReversed()) {
        if (!barred.has(member)) this.stack.push({ chosen: [...node.chosen, member], next: node.next + 1 });
      }
    }
    return "done";
  }

  /** Moves on from the current set, which must hit every conflict that will ever be added. */
  accept(): void {
    this.stack.pop();
  }

  /** The `candidates` that lie in every conflict that some chosen member alone hits, among the first `count`. */
  private wouldMakeSpare(chosen: Uint8Array, candidates: readonly number[], count: number): Set<number> {
    const common = new Map<number, readonly number[]>();
    for (let index = 0; index < count; index++) {
      const conflict = this.conflicts[index]!;
      let hits = 0;
      let sole = -1;
      for (let i = 0; i < conflict.length && hits < 2; i++) {
        if (!chosen[conflict[i]!]) continue;
        hits++;
        sole = conflict[i]!;
      }
      const before = hits === 1 ? (common.get(sole) ?? candidates) : [];
      if (before.length)
        common.set(
          sole,
          before.filter((member) => conflict.includes(member)),
        );
    }
    return new Set([...common.values()].flat());
  }
}
