import type { PlannerScreens } from "../screens";

export const screens: PlannerScreens = { purpose: "", NewPlan: () => null, Setup: () => null };
