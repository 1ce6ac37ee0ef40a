/** A small seeded generator (xorshift on 32 bits), fast enough for a search's inner loop. */
export class Random {
  private state: number;

  constructor(seed: number) {
    // Mixed, so that neighbouring seeds start far apart. The state must never be 0.
    let mixed = (seed | 0) ^ Math.imul(Math.floor(seed / 2 ** 32), 0x632be5ab) ^ 0x9e3779b9;
    mixed = Math.imul(mixed ^ (mixed >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    this.state = mixed ^ (mixed >>> 16) || 1;
  }

  /** From 0 up to, but not including, 1. */
  next(): number {
    let state = this.state;
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    this.state = state;
    return (Math.imul(state, 0x2545f491) >>> 2) / 2 ** 30;
  }

  /** A whole number from 0 to `count` less one. */
  below(count: number): number {
    return (this.next() * count) | 0;
  }

  /** A whole number, with both ends included. */
  between(min: number, max: number): number {
    return min + this.below(max - min + 1);
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  oneOf<T>(items: ArrayLike<T>): T {
    return items[this.below(items.length)]!;
  }

  shuffled<T>(items: Iterable<T>): T[] {
    const result = [...items];
    for (let i = result.length - 1; i > 0; i--) {
      const j = this.below(i + 1);
      [result[i], result[j]] = [result[j]!, result[i]!];
    }
    return result;
  }
}
