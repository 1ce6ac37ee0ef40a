import type { Planner } from "../planner";
import { roomsPlanner } from "./planner";

export { roomsPlanner };
export const planners: Planner[] = [roomsPlanner];
