import type { Fault } from "@/plans/problem";
import { placeIn, type Sheet } from "../sheets/sheet";
import { Ledger, leftOut } from "./account";
import { SKIP, type ImportOptions, type Option, type Reading, type Understood } from "./types";

const MAX_LISTED = 200;

/** What stands in the way of an import: its faults, then its open questions. */
export function obstacles({ faults, readings }: Pick<Understood, "faults" | "readings">): Fault[] {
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
  readonly ledger = new Ledger();
  /** How many rows and assignments have been read. */
  itemsRead = 0;

  constructor(readonly options: ImportOptions) {}

  get merging(): boolean {
    return this.options.mode === "merge";
  }

  /** Whether there is no fault and no question so far. */
  get sound(): boolean {
    return !this.faults.length && [...this.readings.values()].every(({ value }) => value !== null);
  }

  /** Ends the run. Where nothing else stands in the way, a cell that no reader accounted for is a question. */
  close(sheets: readonly Sheet[]): Understood {
    for (const sheet of this.sound ? sheets : [])
      this.ledger.markRest(sheet, ({ row, column }, text) => {
        const asks = `"${text.slice(0, 60)}" fits nowhere in this sheet. Correct it, or leave out all such cells?`;
        return void this.askToLeaveOut(
          { sheet: sheet.label, place: placeIn(sheet, row, column) },
          `unread:${sheet.label}`,
          text,
          asks,
        );
      });
    const { faults, notes, lists } = this;
    const accounts = sheets.map((sheet) => this.ledger.account(sheet));
    return { faults, notes, lists, readings: [...this.readings.values()], accounts };
  }

  askToLeaveOut(where: Pick<Reading, "sheet" | "place">, key: string, written: string, asks: string): void {
    const reading: Reading = { ...where, key, written, asks, topic: "name", value: null, options: "leave out" };
    this.decide(reading, [{ value: SKIP, label: "Leave out" }]);
  }

  fault(place: string, says: string): void {
    addOnce(this.faults, { place, says });
    this.ledger.markPlace(place, { fate: "question", why: "needs correcting" });
  }

  note(place: string, says: string): void {
    addOnce(this.notes, { place, says });
  }

  /** Records a reading the first time that its key is met. Gives the answer, else its own value: null is a question. */
  decide(reading: Reading, options: Option[]): string | null {
    const { key, place, topic } = reading;
    const answer = this.options.answers?.[key];
    if (!this.readings.has(key)) {
      this.lists[reading.options] ??= options;
      const answered = answer !== undefined && options.some((option) => option.value === answer);
      this.readings.set(key, { ...reading, value: answered ? answer : reading.value });
    }
    const { value, asks = "" } = this.readings.get(key)!;
    if (value === null) this.ledger.markPlace(place, { fate: "question", why: asks, key });
    else if (value === SKIP && answer === SKIP && topic === "name")
      this.ledger.markPlace(place, leftOut("as you chose"));
    return value;
  }

  /** Whether something that the sheets lack is to go. In a merge the chief sees it first, and has the last word. */
  removes(list: string, id: string, says: string): boolean {
    if (!this.merging) return true;
    const options = [
      { value: "remove", label: "Remove" },
      { value: "keep", label: "Keep" },
    ];
    const value = this.options.keep ? "keep" : "remove";
    const reading = { key: `removal:${list}:${id}`, sheet: "", place: list, written: says, value };
    return this.decide({ ...reading, topic: "removal", options: "removal" }, options) === "remove";
  }
}

function addOnce(list: Fault[], fault: Fault): void {
  if (list.length < MAX_LISTED && !list.some(({ place, says }) => place === fault.place && says === fault.says))
    list.push(fault);
}
