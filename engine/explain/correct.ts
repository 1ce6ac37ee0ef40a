import type { Model } from "../model/types";
import type { Tools } from "./exact";
import { allBut, remembering } from "./judge";
import { ModelJudge } from "./model-judge";
import type { Part } from "./rows";

/** Some of `parts` without which a model of hard rows is feasible, none of them spare. Null if not within `most`. */
export function partsToDrop(model: Model, parts: readonly Part[], most: number, tools: Tools): number[] | null {
  const judge = remembering(new ModelJudge(model, parts, tools));
  if (judge.test([]).status !== "feasible") return null;
  const kept: number[] = [];
  const dropped: number[] = [];
  for (const part of allBut(judge)) {
    (judge.test([...kept, part]).status === "feasible" ? kept : dropped).push(part);
    if (dropped.length > most) return null;
  }
  return dropped;
}
