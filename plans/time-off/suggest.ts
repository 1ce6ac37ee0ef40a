import type { Problem, Request } from "../problem";
import { byId, groupBy, sumOf } from "../shared/lists";
import { tanglesOf, undecidedIn, type Conflict, type StatusOf } from "./tangles";

/** By importance: one essential request outweighs four important ones. */
const WEIGHTS = { 1: 1, 2: 5, 3: 25 };

/** The search of one tangle ends here with the best it has. */
const MOST_BRANCHES = 2000;

/** What it costs to deny a request on top of the requests in `denied`. */
export type Price = (request: string, denied: Iterable<string>) => number;

/** Each denial that its author has had, `earlier` in the year or in this plan, adds the request's weight once more. */
export function fairPrice(requests: readonly Request[], earlier: Readonly<Record<string, number>>): Price {
  const requestById = byId(requests);
  const before = new Map(Object.entries(earlier));
  return (id, denied) => {
    const { person, importance = 2 } = requestById.get(id)!;
    const here = [...denied].filter((other) => requestById.get(other)?.person === person).length;
    return WEIGHTS[importance] * (1 + (before.get(person) ?? 0) + here);
  };
}

/** The price that agrees with a plan's solves. With `byImportance`, fairness only decides between equal counts. */
export function priceFor({ requests = [], byImportance }: Problem, earlier: Readonly<Record<string, number>>): Price {
  const fair = fairPrice(requests, earlier);
  if (!byImportance) return fair;
  const importances = new Map(requests.map(({ id, importance = 2 }) => [id, importance]));
  const count = (level: number): number => [...importances.values()].filter((each) => each === level).length;
  // Each importance costs more than the fairness of all requests and all the less important ones together.
  const most =
    Math.max(0, ...Object.values(earlier)) +
    Math.max(0, ...[...groupBy(requests, ({ person }) => person).values()].map((own) => own.length));
  const nice = WEIGHTS[3] * requests.length * (1 + most);
  const important = nice * (count(1) + 1);
  const prices = { 1: nice, 2: important, 3: important * (count(2) + 1) };
  return (id, denied) => prices[importances.get(id)!] + fair(id, denied);
}

/** The cheapest denials found that settle every tangle, with none to spare. `denied` are those already decided. */
export function suggestDenials(
  conflicts: readonly Conflict[],
  statusOf: StatusOf,
  denied: readonly string[],
  price: Price,
): string[] {
  const suggested: string[] = [];
  // Tangles with little choice go first, so that the others can spare whoever those cost.
  for (const tangle of tanglesOf(conflicts, statusOf).sort((a, b) => a.requests.length - b.requests.length)) {
    const sets = tangle.conflicts.map((conflict) => undecidedIn(conflict, statusOf));
    suggested.push(...cheapestHit(sets, (request, chosen) => price(request, [...denied, ...suggested, ...chosen])));
  }
  return suggested;
}

function cheapestHit(sets: string[][], price: Price): string[] {
  let best = { chosen: [] as string[], cost: Infinity };
  let branches = 0;
  const branch = (left: string[][], chosen: string[], cost: number, barred: Set<string>): void => {
    if (!left[0]) return void (best = { chosen, cost });
    const ranked = left[0]
      .filter((request) => !barred.has(request))
      .map((request) => ({ request, paid: price(request, chosen), rest: left.filter((set) => !set.includes(request)) }))
      .sort((a, b) => a.paid / (left.length - a.rest.length) - b.paid / (left.length - b.rest.length));
    const tried = new Set(barred);
    for (const { request, paid, rest } of ranked) {
      if (best.cost < Infinity && ++branches > MOST_BRANCHES) return;
      if (cost + paid < best.cost) branch(rest, [...chosen, request], cost + paid, tried);
      tried.add(request);
    }
  };
  branch(sets, [], 0, new Set());

  const kept = new Set(best.chosen);
  for (const request of best.chosen) {
    kept.delete(request);
    if (!sets.every((set) => set.some((member) => kept.has(member)))) kept.add(request);
  }
  return [...kept];
}

/** What a list of denials costs in all. */
export const totalPrice = (denials: readonly string[], price: Price): number =>
  sumOf(denials.map((request, index) => price(request, denials.slice(0, index))));
