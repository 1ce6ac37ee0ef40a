import { enumerate } from "@/engine/conflicts/enumerate";
import { Findings, type Found } from "@/engine/conflicts/findings";
import { allBut } from "@/engine/explain/judge";
import { Random } from "@/engine/random";
import { openValid } from "@/plans";
import type { Plan } from "@/plans/planner";
import { priceFor, suggestDenials } from "@/plans/time-off/suggest";
import { reopened, type Conflict, type StatusOf } from "@/plans/time-off/tangles";
import { toolsFor } from "./explain";
import { withOpenRequests, type OpenRequests } from "./explanation/requests";
import { impossible } from "./impossible";
import { withLocks } from "./locks";
import type { Control, Impossible, Locks } from "./types";

export interface UntangleTask {
  /** Granted or denied requests whose decision can still change. Conflicts are found as if they were open. */
  decided: string[];
  /** Conflicts that an earlier task found on the same terms. With any, it only checks the decisions. */
  known: Conflict[];
  /** By person: their denials earlier in the year. */
  earlier: Record<string, number>;
  locks?: Locks;
}

export interface Untangled {
  conflicts: Conflict[];
  /** There is proved to be no other conflict. Then everything about the decisions follows from the list. */
  complete: boolean;
  /** For a list that is cut off, what solving says of the decisions. Missing while their grants cannot all hold. */
  checked?: {
    /** Denying these too lets all the rest be granted. */
    suggestion: string[];
    /** Once nothing is left to deny: denials of which any one can be taken back. */
    needless: string[];
  };
}

/**
 * Listing ends at these counts, so that a busy machine gives the same lists. The judge's work comes to about five
 * seconds. It also leaves half of the time for checking the decisions.
 */
const MOST_WORK = 150_000;
const LISTING_SHARE = 0.5;
const MOST_SETS = 20_000;
const MOST_CONFLICTS = 1000;
/** The most new conflicts that one check lists. */
const CONFLICTS_A_CHECK = 30;

/** What a chief needs to decide on a plan's requests. `tell` hears of it as it grows. */
export async function untangle(
  current: Plan,
  task: UntangleTask & Control,
  tell: (untangled: Untangled) => void,
): Promise<Untangled | Impossible> {
  const tools = await toolsFor(task);
  const { budget } = tools;
  const opened = openValid(reopened(current.problem, task.decided));
  const plan = current.surround?.(opened) ?? opened;
  const compiled = withLocks(plan, plan.compile(), task.locks);
  const found: Untangled = { conflicts: [...task.known], complete: false };

  const possible = withOpenRequests(plan, compiled, tools, (open) => {
    const bare = open.judge.test([]).status;
    if (bare !== "feasible") return bare === "unknown";
    const onSet = ({ type, members }: Found): void => {
      if (type !== "conflict") return;
      found.conflicts.push({ requests: members.map((member) => open.ids[member]!), says: open.why(members) });
      tell(found);
    };
    if (!task.known.length) {
      const random = new Random(task.seed);
      const stopped = (): boolean =>
        budget.over() ||
        open.judge.work > MOST_WORK ||
        budget.elapsed > LISTING_SHARE * budget.seconds ||
        found.conflicts.length >= MOST_CONFLICTS;
      found.complete = enumerate(open.judge, { limit: MOST_SETS, random: () => random.next(), stopped, onSet });
    }
    if (!found.complete) found.checked = check(current, task, open, found.conflicts, new Findings(open.judge, onSet));
    return true;
  });
  return possible ? found : impossible(plan, compiled, task, budget);
}

function check(
  current: Plan,
  { earlier }: UntangleTask,
  { ids, judge }: OpenRequests,
  known: readonly Conflict[],
  findings: Findings,
): Untangled["checked"] {
  const statuses = new Map(current.requests.map(({ id, status }) => [id, status]));
  const statusOf: StatusOf = (id) => statuses.get(id)!;
  const places = new Map(ids.map((id, member) => [id, member]));
  const membersOf = (requests: readonly string[]): number[] => requests.map((id) => places.get(id)!);
  const idsOf = (members: Iterable<number>): string[] => [...members].map((member) => ids[member]!);
  findings.conflicts.push(...known.map(({ requests }) => membersOf(requests)));

  const granted = membersOf(ids.filter((id) => statusOf(id) === "granted"));
  const denied = ids.filter((id) => statusOf(id) === "denied");
  if (findings.tryDenying(allBut(judge, granted)) !== "feasible") return undefined;
  const price = priceFor(current.problem, earlier);
  const suggestion = findings.dive({
    price: (member, out) => (statusOf(ids[member]!) === "granted" ? Infinity : price(ids[member]!, idsOf(out))),
    settled: membersOf(denied),
    from: membersOf(suggestDenials(known, statusOf, denied, price)),
    conflicts: CONFLICTS_A_CHECK,
  });
  if (!suggestion) return undefined;
  const isNeedless = (id: string): boolean =>
    findings.tryDenying(membersOf(denied.filter((other) => other !== id))) === "feasible";
  return { suggestion: idsOf(suggestion), needless: suggestion.length ? [] : denied.filter(isNeedless) };
}
