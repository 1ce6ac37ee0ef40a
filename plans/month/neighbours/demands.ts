import type { Plan } from "../../planner";
import type { Month } from "..";
import { historyChanges, withHistory } from "../setup/history";
import { awayDemand } from "./away";
import { laterDemand } from "./later";
import { restatedDemand } from "./restated";
import type { Demand, Surroundings } from "./surroundings";

/** The month's own rules with the earlier months as its history, unless that is the history that it has. */
export function earlierDemands({ problem }: Plan<Month>, { earlier }: Pick<Surroundings, "earlier">): Demand[] {
  const fresh = withHistory(problem, earlier);
  const { added, removed } = historyChanges(problem, fresh);
  return added.length || removed.length ? [restatedDemand(fresh)] : [];
}

/** What the later months and people's absences ask. It does not depend on the month's own rules. */
export function outsideDemands(
  plan: Plan<Month>,
  { earlier, later, away }: Pick<Surroundings, "earlier" | "later" | "away">,
): Demand[] {
  return [
    awayDemand(plan, away),
    ...later.map((next) =>
      laterDemand(plan, next, [...earlier, ...later.filter(({ month }) => month.from < next.month.from)]),
    ),
  ];
}
