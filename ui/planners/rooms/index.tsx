import type { PlannerScreens } from "../screens";
import { NewRoomsPlan } from "./new-plan";
import { RoomsNotices } from "./notices";
import { RoomsSetup } from "./setup/setup";
import { CapacityView } from "./views/capacity";
import { RoutineView } from "./views/routine";
import { WhatIfMenu } from "./what-if/menu";

export const screens: PlannerScreens = {
  purpose: "Which surgeon has which rooms in each half-day",
  NewPlan: NewRoomsPlan,
  Setup: RoomsSetup,
  Notices: RoomsNotices,
  Tools: WhatIfMenu,
  firstLayout: "routine",
  layouts: [
    { id: "routine", label: "Routine", View: RoutineView },
    { id: "choice", label: "Room use", View: CapacityView },
  ],
};
