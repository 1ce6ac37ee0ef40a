import { HittingSets } from "@/engine/conflicts/hitting-sets";
import { undecidedIn, type StatusOf, type Tangle } from "@/plans/time-off/tangles";

const MOST_OPTIONS = 60;
/** Keeps the walk to milliseconds, since it runs on a web server. */
const MOST_NODES = 100;

/** The ways to settle a tangle with no denial to spare, the shortest first. `more` says that some were left out. */
export function optionsOf({ requests, conflicts }: Tangle, statusOf: StatusOf): { options: string[][]; more: boolean } {
  const sets = conflicts.map((conflict) =>
    undecidedIn(conflict, statusOf)
      .map((request) => requests.indexOf(request))
      .sort((a, b) => a - b),
  );
  const walk = new HittingSets(sets, requests.length);
  const options: string[][] = [];
  let next = walk.current(MOST_NODES);
  for (; typeof next !== "string" && options.length < MOST_OPTIONS; next = walk.current(MOST_NODES)) {
    options.push(next.map((member) => requests[member]!));
    walk.accept();
  }
  return { options: options.sort((a, b) => a.length - b.length), more: next !== "done" };
}
