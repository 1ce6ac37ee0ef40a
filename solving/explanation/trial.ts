import { Budget } from "@/engine/budget";
import type { Tools } from "@/engine/explain/exact";
import { hardCore, labelKey } from "@/engine/explain/rows";
import type { Model } from "@/engine/model/types";
import { solveModel } from "@/engine/solve";
import { openValid } from "@/plans";
import { applyOperations, type Operation } from "@/plans/operations";
import type { Plan } from "@/plans/planner";
import { withLocks } from "../locks";
import { checkedSchedule } from "../picks";
import type { Locks } from "../types";

/** No single solve may take more than this part of the whole time limit. */
const PART_OF_LIMIT = 0.25;

export type Answer = "yes" | "no" | "unknown";

export function changed(plan: Plan, operations: readonly Operation[]): Plan {
  if (!operations.length) return plan;
  const opened = openValid(applyOperations(plan.problem, operations));
  return plan.surround?.(opened) ?? opened;
}

/** Tries changes to a plan by solving it. */
export class Trial {
  private readonly answers = new Map<string, Answer>();

  /** `aside` has the label keys of the other causes' rows, which are left out. */
  constructor(
    readonly plan: Plan,
    private readonly locks: Locks | undefined,
    private readonly aside: ReadonlySet<string>,
    private readonly whole: Tools,
  ) {}

  /** With a time limit for one step. */
  tools(): Tools {
    const { budget } = this.whole;
    return { ...this.whole, budget: new Budget(PART_OF_LIMIT * budget.seconds, () => budget.over()) };
  }

  without(model: Model): Model {
    return hardCore(model, (label) => !this.aside.has(labelKey(label)));
  }

  /** Whether there is a schedule after the change. With nothing set aside, the checker has passed it. */
  async works(operations: readonly Operation[]): Promise<Answer> {
    const key = JSON.stringify(operations);
    if (!this.answers.has(key)) this.answers.set(key, await this.solve(operations));
    return this.answers.get(key)!;
  }

  private async solve(operations: readonly Operation[]): Promise<Answer> {
    const { seed, budget } = this.tools();
    if (budget.over()) return "unknown";
    const plan = changed(this.plan, operations);
    const compiled = withLocks(plan, plan.compile(), this.locks);
    const outcome = await solveModel({ model: this.without(compiled.model), first: true, seed, budget });
    if (outcome.status === "impossible") return "no";
    if (outcome.status === "unknown") return "unknown";
    if (!this.aside.size) checkedSchedule(plan, compiled, outcome.picks);
    return "yes";
  }
}
