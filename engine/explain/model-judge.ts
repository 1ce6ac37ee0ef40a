import { settle } from "../model/evaluate";
import type { Model } from "../model/types";
import { Demands } from "./demands";
import { decide, refute, type Tools } from "./exact";
import type { Judge, Verdict } from "./judge";
import type { Proof } from "./proof";
import type { Part } from "./rows";

/** Judges sets of demands on a model of hard rows. Rows in no demand always hold. */
export class ModelJudge implements Judge {
  readonly size: number;
  readonly demands: Demands;
  private readonly proofs: Proof[] = [];

  constructor(
    private readonly model: Model,
    parts: readonly Part[],
    private readonly tools: Tools,
  ) {
    this.size = parts.length;
    this.demands = new Demands(model, parts);
  }

  proofFor(asked: readonly number[]): Proof | undefined {
    this.demands.on.fill(0);
    for (const demand of asked) this.demands.on[demand] = 1;
    return this.proofs.findLast((proof) => this.demands.coreOf(proof));
  }

  test(asked: readonly number[]): Verdict {
    if (this.tools.budget.over()) return { status: "unknown" };
    const known = this.proofFor(asked);
    const proof = known ?? refute(this.demands.question(), this.demands.permanent, this.tools);
    if (proof && !known) this.proofs.push(proof);
    if (proof) return { status: "infeasible", core: this.demands.coreOf(proof)! };
    const picks = decide(this.demands.question(), this.tools);
    if (picks === "unknown") return { status: "unknown" };
    if (picks === "infeasible") return { status: "infeasible", core: [...asked] };
    return { status: "feasible", missed: this.demands.missedBy(settle(this.model, picks)) };
  }
}
