import type { Entry } from "@/plans/grid";
import type { Lookup, Where } from "./lookup";

export interface SheetSchedule {
  sheet: string;
  found: { entry: Entry; place: string }[];
  /** Whether the sheet has a cell that would show this entry. */
  covers(entry: Entry): boolean;
}

/** The things in a cell, each with its amount if one is written: "Clinic A ×2". */
export function contents(text: string, lookup: Lookup, where: Where): { id: string; amount?: number }[] {
  const pieces = lookup.split(text);
  const counted = pieces.every((piece) => lookup.isWritten(piece)) ? pieces : text.split(/(?<=× ?\d+)\s*[\n;,]\s*/);
  return counted.flatMap((part) => {
    const marked = (!lookup.isWritten(part) && /^([^]+?) ?× ?(\d+)$/.exec(part)) || undefined;
    return lookup.split(marked?.[1] ?? part).flatMap((piece) => {
      const typed = (!lookup.exactly(piece).length && /^(.+?)(?: x| ?\() ?(\d+)\)?$/.exec(piece)) || undefined;
      const [id, amount] = [lookup.one(typed?.[1] ?? piece, where), typed?.[2] ?? marked?.[2]];
      return id === undefined ? [] : [{ id, ...(amount && { amount: Number(amount) }) }];
    });
  });
}
