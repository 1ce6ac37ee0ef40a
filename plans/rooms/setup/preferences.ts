import { entriesWithin } from "../../drafts";
import type { Entry } from "../../grid";
import type { Plan } from "../../planner";
import { byId } from "../../shared/lists";
import { halfDaysFrom } from "../half-days";
import type { RoomsProblem, RoomsRequest } from "../schema";
import { idMaker } from "./names";

/** An open request that nobody has given a reason or an importance for. */
export const isPlainPreference = ({ status = "open", reason, importance }: RoomsRequest): boolean =>
  status === "open" && !reason && !importance;

const cellOf = ({ person, date, half }: Omit<RoomsRequest, "id">): string => [person, date, half].join("\n");

/**
 * The plan's requests, with a schedule as its preferences in place of the plain ones it had. A half-day that is a
 * commitment, or that has a request of another kind, gets none.
 */
export function preferring(plan: Plan<RoomsProblem>, entries: readonly Entry[]): RoomsRequest[] {
  const { problem, grid } = plan;
  const halfDays = byId(halfDaysFrom(problem.from));
  const kept = (problem.requests ?? []).filter((request) => !isPlainPreference(request));
  const spokenFor = new Set(kept.map(cellOf));
  const newId = idMaker({ ...problem, requests: kept });
  const preferences = entriesWithin(grid, entries).flatMap((entry) => {
    const { date, half } = halfDays.get(entry.period)!;
    const wish = { person: entry.person, date, half, roomType: entry.choice };
    if (spokenFor.has(cellOf(wish)) || grid.marks(entry).length > 0) return [];
    return { id: newId(`${entry.person} ${entry.period}`), ...wish };
  });
  return [...kept, ...preferences];
}
