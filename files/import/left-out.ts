import type { Fault } from "@/plans/problem";
import { counted } from "@/plans/shared/words";
import { placeIn } from "../sheets/sheet";
import type { SheetAccount } from "./types";

/** A line for each reason that cells were left out, at the first of them. */
export const leftOutLines = (accounts: readonly SheetAccount[]): Fault[] =>
  accounts.flatMap(({ sheet, groups }) =>
    groups
      .filter(({ fate }) => fate === "left out")
      .map(({ why, count, examples, runs }) => {
        const shown = examples.map((text) => `"${text}"`).join(", ") + (count > examples.length ? ", …" : "");
        return {
          place: placeIn({ label: sheet }, runs[0]?.[0], runs[0]?.[1]),
          says: `left out ${counted(count, "cell")} (${shown}): ${why}`,
        };
      }),
  );
