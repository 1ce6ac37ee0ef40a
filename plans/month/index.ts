import type { Planner } from "../planner";

export const planners: Planner[] = [];
