import { enumerate } from "@/engine/conflicts/enumerate";
import { Random } from "@/engine/random";
import type { Plan } from "@/plans/planner";
import { toolsFor } from "./explain";
import { withOpenRequests } from "./explanation/requests";
import { impossible } from "./impossible";
import type { ConflictsResult, Control, RequestSet } from "./types";

export interface ConflictsOptions extends Control {
  /** The most sets, of both types together. */
  limit: number;
  /** Whether each conflict comes with a sentence on why. Default: yes. */
  sentences?: boolean;
  onSet(set: RequestSet): void;
}

/** Streams every conflict and option among a plan's open requests. */
export async function listConflicts(plan: Plan, options: ConflictsOptions): Promise<ConflictsResult> {
  const { limit, sentences = true, onSet } = options;
  const tools = await toolsFor(options);
  const { budget } = tools;
  const compiled = plan.compile();
  const random = new Random(options.seed);
  const complete = withOpenRequests(plan, compiled, tools, ({ ids, judge, why }) => {
    const bare = judge.test([]);
    if (bare.status !== "feasible") return bare.status === "infeasible" ? null : false;
    return enumerate(judge, {
      limit,
      random: () => random.next(),
      stopped: () => budget.over(),
      onSet({ type, members }) {
        const requests = members.map((member) => ids[member]!);
        if (type === "option") onSet({ type, deny: requests });
        else onSet({ type, requests, ...(sentences && { says: why(members) }) });
      },
    });
  });
  if (complete === null) return impossible(plan, compiled, options, budget);
  return { status: "listed", complete, seconds: budget.elapsed };
}
