import type { Month } from "@/plans/month";
import { indexes } from "@/plans/shared/lists";
import { emergencyMonth, exampleMonth, lemayMonth } from "../lib/months";

export interface Case {
  name: string;
  set: "examples" | "drawn" | "drawn, pinned" | "Lemay";
  month: Month;
}

/** Another number draws other months. */
export const DRAW = Number(process.env.BENCH_DRAW ?? 100);

/** Two examples, 20 drawn months with and without pins, and Lemay's 24 scenarios; or every `nth` of each set. */
export function cases(nth: number): Case[] {
  const some = (count: number): number[] => indexes(count).filter((index) => index % nth === 0);
  return [
    ...["emergency-january", "emergency-january-pinned"].map((name): Case => ({
      name,
      set: "examples",
      month: exampleMonth(name),
    })),
    ...some(20).map((i): Case => ({ name: `month ${i + 1}`, set: "drawn", month: emergencyMonth(DRAW + i) })),
    ...some(20).map((i): Case => ({
      name: `pinned ${i + 1}`,
      set: "drawn, pinned",
      month: emergencyMonth(DRAW + i, { pinned: true }),
    })),
    ...some(24).map((i): Case => ({ name: `scenario ${i + 1}`, set: "Lemay", month: lemayMonth(i + 1, DRAW) })),
  ];
}
