import type { PlannerScreens } from "../screens";
import { LeaveButton } from "./leave";
import { MonthsView } from "./months-view";
import { NewYear } from "./new-year";
import { ProgressView } from "./progress-view";
import { YearSetup } from "./setup";
import { StaffingNotice } from "./staffing-notice";

export const screens: PlannerScreens = {
  purpose: "Who is on which service in each block",
  NewPlan: NewYear,
  Setup: YearSetup,
  Notices: StaffingNotice,
  Tools: LeaveButton,
  layouts: [
    { id: "progress", label: "Progress", View: ProgressView },
    { id: "months", label: "Months", View: MonthsView },
  ],
};
