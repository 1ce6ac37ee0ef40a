import type { Model } from "../model/types";
import { propagate } from "../presolve";
import { Search } from "../search/search";
import { SwitchableTiling } from "../tiling/switchable";
import { Demands } from "./demands";
import { indivisible } from "./divide";
import { decide, only, refute, refutePooled, refuteTightly, type Tools } from "./exact";
import type { Judge, Verdict } from "./judge";
import type { Proof } from "./proof";
import type { Part } from "./rows";
import { Suspects } from "./suspects";
import type { WarmRelaxation } from "./warm";
import { Widener } from "./widen";

/** The search goes in bursts of this many steps, and ends a stage after so many bursts in a row without progress. */
const BURST = 30;
const PATIENCE = { brief: 4, fair: 25, long: 150, last: 600 };

/** What each tool costs, roughly, in steps of the search. */
const WORK = { schedule: 10, part: 150, whole: 2500, mip: 20_000 };

type Scope = "spot" | "near" | "alike";

/**
 * Judges sets of demands on a model of hard rows. Rows in no demand always hold.
 *
 * The cheapest tools go first: an earlier proof, the search from the last schedule, a relaxation around the place
 * where the search is stuck, and only then the whole relaxation and the MIP.
 */
export class ModelJudge implements Judge {
  readonly size: number;
  work = 0;
  readonly demands: Demands;
  private readonly proofs: Proof[] = [];
  private readonly search: Search | SwitchableTiling;
  /** The demands that the search has switched on. */
  private readonly searching: Uint8Array;
  private suspects?: Suspects;
  private widener?: Widener;
  /** In how many bursts each row was broken since the search last made progress. */
  private stuck = new Map<number, number>();

  constructor(
    private readonly model: Model,
    parts: readonly Part[],
    private readonly tools: Tools,
    private readonly warm?: WarmRelaxation,
  ) {
    this.size = parts.length;
    this.demands = new Demands(model, parts);
    const permanent = { ...model, rows: model.rows.filter((_, row) => this.demands.permanent(row)) };
    this.search =
      SwitchableTiling.of(model, tools.seed) ??
      new Search(model, tools.seed, { fixed: propagate(permanent) ?? undefined, wishes: false });
    this.searching = this.demands.on.slice();
  }

  /** Switches to these demands, and gives a known proof that they cannot hold. */
  proofFor(asked: readonly number[]): Proof | undefined {
    this.demands.switchTo(asked);
    return this.proofs.findLast((proof) => this.demands.refutedBy(proof));
  }

  /** A `quick` test leaves out the long searches and the MIP, and so may not know. */
  test(asked: readonly number[], quick = false): Verdict {
    if (this.tools.budget.over()) return { status: "unknown" };
    const known = this.proofFor(asked);
    if (known) return { status: "infeasible", core: this.demands.coreOf(known) };
    for (const stage of this.stages(quick)) {
      const verdict = stage();
      if (verdict) return verdict;
    }
    return quick ? { status: "unknown" } : this.askMip(asked);
  }

  private stages(quick: boolean): (() => Verdict | null)[] {
    const { demands, tools, warm } = this;
    const seek = (patience: number) => (): Verdict | null => this.seek(patience);
    const relax = (scope: Scope) => (): Verdict | null => this.relax(scope);
    const whole = (): Verdict | null =>
      this.learn((warm?.refute ?? refute)(demands.question(), demands.permanent, tools));
    const pooled = (): Verdict | null => this.learn(refutePooled(demands.question(true), tools));
    const { brief, fair, long, last } = PATIENCE;
    if (this.search instanceof SwitchableTiling) return [seek(fair), pooled, ...(quick ? [] : [seek(last), whole])];
    const local = [seek(brief), relax("spot"), seek(fair)];
    const tight = (): Verdict | null => this.learn(refuteTightly(demands.question(), tools));
    if (quick) return [...local, relax("near"), relax("alike"), tight];
    if (warm?.ready) return [...local, whole, seek(last)];
    return [...local, relax("near"), relax("alike"), seek(long), whole, seek(last)];
  }

  private seek(patience: number): Verdict | null {
    const { search, searching, demands, tools } = this;
    demands.on.forEach((on, demand) => {
      if (searching[demand] === on) return;
      searching[demand] = on;
      for (const row of demands.parts[demand]!.rows) search.setRow(row, on === 1);
      for (const spread of demands.parts[demand]!.spreads) search.setSpread(spread, on === 1);
    });
    this.work += WORK.schedule;
    for (let idle = 0, fewest = Infinity; idle < patience; idle++) {
      if (search.repair(BURST, tools.budget)) return { status: "feasible", missed: demands.missedBy(search.picks()) };
      if (tools.budget.over()) return { status: "unknown" };
      this.work += BURST;
      const broken = search.brokenRows();
      if (broken.length < fewest) [fewest, idle, this.stuck] = [broken.length, -1, new Map()];
      for (const row of broken) this.stuck.set(row, (this.stuck.get(row) ?? 0) + 1);
    }
    return null;
  }

  private relax(scope: Scope): Verdict | null {
    const question = this.demands.question();
    const part = (this.suspects ??= new Suspects(this.model))[scope](question, this.stuck);
    // So large a part saves too little over the whole.
    if (3 * part.rows.length > 2 * question.rows.length) return null;
    return this.learn(refute({ ...question, ...part }, this.demands.permanent, this.tools), WORK.part);
  }

  private learn(found: Proof | null, work = WORK.whole): Verdict | null {
    this.work += work;
    if (!found) return null;
    const terms = found.terms.filter(({ row }) => !this.demands.barsOnly(row));
    const wider = (this.widener ??= new Widener(this.model, this.demands.permanent)).widen({ ...found, terms });
    const proof = wider && this.demands.refutedBy(wider) ? wider : found;
    this.proofs.push(proof);
    return { status: "infeasible", core: this.demands.coreOf(proof) };
  }

  private askMip(asked: readonly number[]): Verdict {
    this.work += WORK.mip;
    const picks = indivisible(only(this.demands.question(true)), this.tools)
      ? "infeasible"
      : decide(this.demands.question(), this.tools);
    if (picks === "unknown") return { status: "unknown" };
    if (picks === "infeasible") return { status: "infeasible", core: [...asked] };
    this.search.load(picks);
    return { status: "feasible", missed: this.demands.missedBy(picks) };
  }
}
