import type { Fault } from "@/plans/problem";
import type { ImportOptions, Option, Reading } from "./types";

const MAX_LISTED = 200;

/** One pass over an import's sheets. It gathers how things were understood, and applies the chief's answers. */
export class ImportRun {
  readonly faults: Fault[] = [];
  /** Worth knowing, and no obstacle. */
  readonly notes: Fault[] = [];
  readonly readings = new Map<string, Reading>();
  readonly lists: Record<string, Option[]> = {};

  constructor(readonly options: ImportOptions) {}

  get merging(): boolean {
    return this.options.mode === "merge";
  }

  get questions(): Reading[] {
    return [...this.readings.values()].filter(({ value }) => value === null);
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
