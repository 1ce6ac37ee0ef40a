import { Budget } from "@/engine/budget";
import type { Tools } from "@/engine/explain/exact";
import { effectOf, hardCore, labelKey } from "@/engine/explain/rows";
import type { Model } from "@/engine/model/types";
import { solveModel } from "@/engine/solve";
import { openValid } from "@/plans";
import { releasedLocks, type Release } from "@/plans/brief";
import type { Entry } from "@/plans/grid";
import { applyOperations, type Operation } from "@/plans/operations";
import type { Compiled, Plan } from "@/plans/planner";
import { withLocks } from "../locks";
import { checkedSchedule, picksOfEntries } from "../picks";
import type { Locks } from "../types";

/** No single solve may take more than this part of the whole time limit. */
const PART_OF_LIMIT = 0.25;

export type Answer = "yes" | "no" | "unknown";

export function changed(plan: Plan, operations: readonly Operation[]): Plan {
  if (!operations.length) return plan;
  const opened = openValid(applyOperations(plan.problem, operations));
  return plan.surround?.(opened) ?? opened;
}

/** Shares a time limit among the steps of a diagnosis. */
export class Steps {
  /** Some step ran out of time, so a longer look may find more. */
  cutShort = false;

  constructor(private readonly whole: Tools) {}

  over(): boolean {
    const over = this.whole.budget.over();
    this.cutShort ||= over;
    return over;
  }

  async take<T>(work: (tools: Tools) => T | Promise<T>, part = PART_OF_LIMIT): Promise<T> {
    const whole = this.whole.budget;
    const budget = new Budget(part * whole.seconds, () => whole.over());
    const result = await work({ ...this.whole, budget });
    this.cutShort ||= budget.over();
    return result;
  }
}

export interface TrialTerms {
  locks?: Locks;
  /** The label keys of the other causes' rows, which are left out. */
  aside?: ReadonlySet<string>;
  /** A schedule to start each solve from. */
  start?: Entry[];
}

/** Tries changes to a plan by solving it. */
export class Trial {
  private readonly answers = new Map<string, Answer>();
  private last?: { key: string; plan: Plan; compiled: Compiled };

  constructor(
    readonly plan: Plan,
    readonly steps: Steps,
    readonly terms: TrialTerms,
  ) {}

  without(model: Model): Model {
    return hardCore(model, (label) => !this.terms.aside?.has(labelKey(label)));
  }

  /** Whether there is a schedule after the change. With nothing set aside, the checker has passed it. */
  async works(operations: readonly Operation[], release?: Release): Promise<Answer> {
    const key = JSON.stringify([operations, release]);
    if (!this.answers.has(key)) this.answers.set(key, await this.solve(operations, release));
    return this.answers.get(key)!;
  }

  /** The same for two changes that leave the same demands, however they are worded. */
  effect(operations: readonly Operation[], release?: Release): string {
    return effectOf(this.without(this.after(operations, release).compiled.model));
  }

  private after(operations: readonly Operation[], release?: Release): { plan: Plan; compiled: Compiled } {
    const key = JSON.stringify([operations, release]);
    if (this.last?.key === key) return this.last;
    const { locks } = this.terms;
    const plan = changed(this.plan, operations);
    const compiled = withLocks(plan, plan.compile(), locks && release ? releasedLocks(locks, release) : locks);
    this.last = { key, plan, compiled };
    return this.last;
  }

  private async solve(operations: readonly Operation[], release?: Release): Promise<Answer> {
    if (this.steps.over()) return "unknown";
    const { plan, compiled } = this.after(operations, release);
    const model = this.without(compiled.model);
    const start = this.terms.start && picksOfEntries(compiled, this.terms.start);
    const outcome = await this.steps.take(({ seed, budget }) =>
      solveModel({ model, first: true, start, seed, budget }),
    );
    if (outcome.status === "impossible") return "no";
    if (outcome.status === "unknown") return "unknown";
    if (!this.terms.aside?.size) checkedSchedule(plan, compiled, outcome.picks);
    return "yes";
  }
}
