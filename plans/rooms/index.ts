import type { Planner } from "../planner";
import { roomsPlanner } from "./planner";

export { roomsPlanner };
export type { RoomsRule } from "./rules";
export type { RoomsProblem, RoomsRequest, RoomType, Surgeon, Work } from "./schema";

export const planners: Planner[] = [roomsPlanner];
