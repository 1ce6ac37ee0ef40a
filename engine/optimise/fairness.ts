import { apportion, fairShare } from "../model/shares";
import type { Member, Metric, Sharer } from "../model/types";
import type { Extras } from "../search/search";
import { FAIR, type State } from "../search/state";
import { unitOf } from "../steps";

/** Fair shares of the even metrics count most, then the spreading of what is bad, then of what is good. */
const IMPORTANCE = { even: 4, low: 1, high: 0.25 };

/** Unfairness: the squared distances of people from their fair shares, in units of one pick, over all metrics. */
export class Fairness {
  private readonly parts: { members: (Member & Sharer)[]; rows: number[] }[];

  constructor(metrics: readonly Metric[], extras: Extras) {
    this.parts = metrics
      .filter(({ members }) => members.length > 1 && members.some(({ share }) => share > 0))
      .map(({ members, better }) => {
        const weight = IMPORTANCE[better] / Math.max(...members.map(({ sum }) => unitOf(sum))) ** 2;
        return { members: apportion(members), rows: members.map(({ sum }) => extras.addRow(sum, FAIR, weight)) };
      });
  }

  /** Shares out the present totals, and returns the unfairness. */
  measure(state: State): number {
    for (const { members, rows } of this.parts) {
      const total = members.reduce((sum, { carried }, i) => sum + state.level(rows[i]!) + carried, 0);
      members.forEach((member, i) => {
        const target = fairShare(member, total) - member.carried;
        state.setBounds(rows[i]!, target, target);
      });
    }
    return state.totals[FAIR]!;
  }
}
