import { traits as month } from "./month/traits";
import type { Traits } from "./planner";
import type { PlanKind } from "./problem";
import { traits as rooms } from "./rooms/traits";
import { traits as year } from "./year/traits";

// Apart from `planners`, so that residents' pages can read these without downloading every rule kind.
const TRAITS: Record<PlanKind, Traits> = { month, year, rooms };

export const traitsOf = (kind: PlanKind): Traits => TRAITS[kind];
