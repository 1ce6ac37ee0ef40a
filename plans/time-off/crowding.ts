import type { Plan } from "../planner";
import { groupBy, sumOf } from "../shared/lists";
import { takesAway } from "./wishes";

export interface Crowd {
  period: string;
  /** Missing for time off. */
  choice?: string;
  /** How many colleagues have asked for the same. Never who. */
  others: number;
  /** `full`: by head count alone, one more cannot be granted. */
  level: "quiet" | "busy" | "full";
}

/** Rest, clinics and seniority use up people too, so requests start to clash well before the heads run out. */
const BUSY_SHARE = 1 / 2;

/** Where a person's colleagues have requests that are not denied, set against the people that coverage can spare. */
export function crowdsFor({ grid, requests, problem }: Plan, person: string): Crowd[] {
  const coverage = groupBy(grid.coverage([]), ({ period }) => period);
  const staying = new Set(problem.requests?.filter((request) => !takesAway(request)).map(({ id }) => id));
  const spots = requests.flatMap((request) =>
    request.status === "denied" || request.person === person || staying.has(request.id) ? [] : request.spots,
  );
  return [...groupBy(spots, ({ period }) => period)].flatMap(([period, here]) => {
    if (period === undefined) return [];
    const present = grid.people.filter(
      ({ id }) => !grid.marks({ person: id, period }).some(({ kind }) => kind === "away"),
    );
    const posts = coverage.get(period) ?? [];
    return [...groupBy(here, ({ choice }) => choice)].map(([choice, asking]): Crowd => {
      const others = present.filter(({ id }) => asking.some((spot) => spot.person === id)).length;
      const elsewhere = posts.filter((post) => post.choice !== choice);
      const spare = present.length - sumOf(elsewhere.map(({ min = 0, count }) => Math.max(0, min - count)));
      const room = Math.min(spare, posts.find((post) => post.choice === choice)?.max ?? Infinity);
      const level = others >= room ? "full" : others >= Math.max(2, BUSY_SHARE * room) ? "busy" : "quiet";
      return { period, choice, others, level };
    });
  });
}
