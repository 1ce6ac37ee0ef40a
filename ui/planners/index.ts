import type { PlanKind } from "@/plans/problem";
import { screens as month } from "./month";
import { screens as rooms } from "./rooms";
import type { PlannerScreens } from "./screens";
import { screens as year } from "./year";

export const plannerScreens: Record<PlanKind, PlannerScreens> = { month, year, rooms };
