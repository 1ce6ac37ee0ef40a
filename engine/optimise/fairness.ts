import { apportion, fairShare } from "../model/shares";
import type { Member, Metric, Sharer } from "../model/types";
import type { Extras } from "../search/search";
import { FAIR, type State } from "../search/state";
import { unitOf } from "../steps";

/** Fair shares of the even metrics count most, then the spreading of what is bad, then of what is good. */
const IMPORTANCE = { even: 4, low: 1, high: 0.25 };
/** With a running balance, distance beyond `NEAR` picks counts again, this much more: one person far off is worse. */
const [NEAR, FAR_WEIGHT] = [0.7, 30];

export const hasBalance = ({ better, members }: Metric): boolean =>
  better === "even" && members.some(({ carried }) => carried !== 0);

interface Term {
  members: (Member & Sharer)[];
  rows: number[];
  /** The distance that is free. */
  slack: number;
}

/** Unfairness: the squared distances of people from their fair shares, in units of one pick, over all metrics. */
export class Fairness {
  private readonly terms: Term[];

  constructor(metrics: readonly Metric[], extras: Extras) {
    this.terms = metrics
      .filter(({ members }) => members.length > 1 && members.some(({ share }) => share > 0))
      .flatMap((metric) => {
        const members = apportion(metric.members);
        const unit = Math.max(...members.map(({ sum }) => unitOf(sum)));
        const term = (weight: number, slack: number): Term => ({
          members,
          rows: members.map(({ sum }) => extras.addRow(sum, FAIR, (weight * IMPORTANCE[metric.better]) / unit ** 2)),
          slack: slack * unit,
        });
        return hasBalance(metric) ? [term(1, 0), term(FAR_WEIGHT, NEAR)] : [term(1, 0)];
      });
  }

  /** Shares out the present totals, and returns the unfairness. */
  measure(state: State): number {
    for (const { members, rows, slack } of this.terms) {
      const total = rows.reduce((sum, row) => sum + state.level(row), 0);
      members.forEach((member, i) => {
        const target = fairShare(member, total) - member.carried;
        state.setBounds(rows[i]!, target - slack, target + slack);
      });
    }
    return state.totals[FAIR]!;
  }

  /** As last measured: by how many picks in all people would be left more than one from their running share. */
  arrears(state: State): number {
    let arrears = 0;
    for (const { rows, slack } of this.terms) {
      if (slack)
        for (const row of rows) arrears += Math.max(0, (NEAR * Math.abs(state.excess(row))) / slack + NEAR - 1);
    }
    return arrears;
  }
}
