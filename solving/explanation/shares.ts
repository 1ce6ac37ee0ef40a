import type { Clash } from "@/engine/explain/clash";
import { fairShare } from "@/engine/model/shares";
import type { Plan } from "@/plans/planner";
import { figure } from "@/plans/shared/words";
import { peopleWords, unique } from "./naming";

/** Where the bounds of a pin on imbalance come from: "Calls come to 28, which gives Ana a fair share of 7." */
export function sharesBehind(plan: Plan, { totals = [], model, proof }: Clash): string[] {
  return totals.flatMap(({ imbalance, lowest, highest }) => {
    const terms = proof?.terms.filter(({ row }) => model.rows[row]!.label.id === imbalance.label.id) ?? [];
    const counted = new Set(terms.map(({ row }) => model.rows[row]!.label.person));
    const members = imbalance.members.filter(({ person }) => counted.has(person));
    const metric = plan.pins.find(({ id }) => id === imbalance.label.id)?.metric;
    if (!metric || !members.length) return [];
    const [total, bound] = terms[0]!.factor > 0 ? [lowest, "at least "] : [highest, "at most "];
    const about = lowest === highest ? "" : bound;
    const shares = members.map((member) => fairShare(member, total));
    const range = unique([Math.min(...shares), Math.max(...shares)].map(figure)).join(" to ");
    const whom = peopleWords(
      plan,
      members.map(({ person }) => plan.grid.people[person]!.id),
    );
    return `${metric.name} come to ${about}${figure(total)}, which gives ${whom} a fair share of ${about}${range}${members.length > 1 ? " each" : ""}`;
  });
}
