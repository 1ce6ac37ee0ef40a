/** A set of small whole numbers with constant-time change and random access. */
export class IndexSet {
  size = 0;
  readonly items: Int32Array;
  /** One more than each item's place in `items`, or 0. */
  private readonly places: Int32Array;

  constructor(capacity: number) {
    this.items = new Int32Array(capacity);
    this.places = new Int32Array(capacity);
  }

  set(item: number, present: boolean): void {
    const place = this.places[item]!;
    if (present === place > 0) return;
    if (present) {
      this.items[this.size++] = item;
      this.places[item] = this.size;
      return;
    }
    const last = this.items[--this.size]!;
    this.items[place - 1] = last;
    this.places[last] = place;
    this.places[item] = 0;
  }

  toArray(): number[] {
    return Array.from(this.items.subarray(0, this.size));
  }
}
