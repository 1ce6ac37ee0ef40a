import type { Fault } from "@/plans/problem";
import type { ImportOptions, Option, Reading, Understood } from "./types";

const MAX_LISTED = 200;

/** What stands in the way of an import: its faults, then its open questions. */
export function obstacles({ faults, readings }: Understood): Fault[] {
  const open = readings.filter(({ value }) => value === null).slice(0, MAX_LISTED);
  return [...faults, ...open.map(({ place, asks = "" }) => ({ place, says: asks }))];
}

/** One pass over an import's sheets. It gathers how things were understood, and applies the chief's answers. */
export class ImportRun {
  readonly faults: Fault[] = [];
  /** Worth knowing, and no obstacle. */
  readonly notes: Fault[] = [];
  readonly readings = new Map<string, Reading>();
  readonly lists: Record<string, Option[]> = {};
  /** The record that each person turned out to have, by their id in the problem, where that took a question. */
  readonly identities = new Map<string, string>();

  constructor(readonly options: ImportOptions) {}

  get merging(): boolean {
    return this.options.mode === "merge";
  }

  /** Whether there is no fault and no question so far. */
  get sound(): boolean {
    return !obstacles(this.understood).length;
  }

  get understood(): Understood {
    return { faults: this.faults, notes: this.notes, lists: this.lists, readings: [...this.readings.values()] };
  }

  fault(place: string, says: string): void {
    addOnce(this.faults, { place, says });
  }

  note(place: string, says: string): void {
    addOnce(this.notes, { place, says });
  }

  /** Records a reading the first time that its key is met. Gives the answer, else its own value: null is a question. */
  decide(reading: Reading, options: Option[]): string | null {
    const earlier = this.readings.get(reading.key);
    if (earlier) return earlier.value;
    this.lists[reading.options] ??= options;
    const answer = this.options.answers?.[reading.key];
    const value = answer !== undefined && options.some((option) => option.value === answer) ? answer : reading.value;
    this.readings.set(reading.key, { ...reading, value });
    return value;
  }

  /** Whether something that the sheets lack is to go. In a merge the chief sees it first, and can keep it. */
  removes(list: string, id: string, says: string): boolean {
    if (!this.merging) return true;
    const options = [
      { value: "remove", label: "Remove" },
      { value: "keep", label: "Keep" },
    ];
    const reading = { key: `removal:${list}:${id}`, sheet: "", place: list, written: says, value: "remove" };
    return this.decide({ ...reading, topic: "removal", options: "removal" }, options) === "remove";
  }
}

function addOnce(list: Fault[], fault: Fault): void {
  if (list.length < MAX_LISTED && !list.some(({ place, says }) => place === fault.place && says === fault.says))
    list.push(fault);
}
