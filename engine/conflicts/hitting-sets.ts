/**
 * Walks the minimal hitting sets of a list of conflicts that may grow meanwhile.
 *
 * A node is a minimal hitting set of the first `next` conflicts. It has exactly one parent, so no set is met twice,
 * and a new conflict only lengthens the branches that are still to be walked.
 */
export class HittingSets {
  private readonly stack: { chosen: number[]; next: number }[] = [{ chosen: [], next: 0 }];

  constructor(private readonly conflicts: readonly (readonly number[])[]) {}

  /** A minimal hitting set of the conflicts so far. It stays current until `accept`, or until a conflict escapes it. */
  current(stopped: () => boolean): number[] | "done" | "stopped" {
    for (let node = this.stack.at(-1); node; node = this.stack.at(-1)) {
      const chosen = new Set(node.chosen);
      while (this.conflicts[node.next]?.some((member) => chosen.has(member))) node.next++;
      const escaped = this.conflicts[node.next];
      if (!escaped) return node.chosen;
      if (stopped()) return "stopped";
      this.stack.pop();
      const barred = this.wouldMakeSpare(chosen, node.next);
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

  /** Those that lie in every conflict that some chosen member alone hits, among the first `count`. */
  private wouldMakeSpare(chosen: Set<number>, count: number): Set<number> {
    const common = new Map<number, readonly number[]>();
    for (let index = 0; index < count; index++) {
      const conflict = this.conflicts[index]!;
      const hits = conflict.filter((member) => chosen.has(member));
      if (hits.length !== 1) continue;
      const before = common.get(hits[0]!);
      if (before?.length !== 1) common.set(hits[0]!, before?.filter((member) => conflict.includes(member)) ?? conflict);
    }
    return new Set([...common.values()].flat());
  }
}
