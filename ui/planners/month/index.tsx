import type { PlannerScreens } from "../screens";
import { NewMonth } from "./new-month";
import { MonthNotices } from "./notices";
import { MonthSetup } from "./setup";

export const screens: PlannerScreens = {
  purpose: "Who works which shift",
  NewPlan: NewMonth,
  Setup: MonthSetup,
  Notices: MonthNotices,
};
