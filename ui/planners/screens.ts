import type { ComponentType } from "react";
import type { Entry } from "@/plans/grid";
import type { Plan } from "@/plans/planner";
import type { CellActions } from "../edit/use-cell-actions";
import type { Decor } from "../grid/decor";

export interface LayoutProps {
  plan: Plan;
  entries: Entry[];
  /** Requests, breaches, edits, locks and comments. */
  decor: Decor[];
  actions: CellActions;
}

/** What a planner adds to the screens that all planners share. */
export interface PlannerScreens {
  /** One line for the new-plan dialog: "Who works which shift". */
  purpose: string;
  /** The form in the new-plan dialog: templates, dates, "next from this one". */
  NewPlan: ComponentType<{ onCreated(planId: string): void }>;
  /** The plan's "Set up" tab. */
  Setup: ComponentType;
  /** Above the grid: what plainly cannot work, or has gone stale. `entries` are those on screen. */
  Notices?: ComponentType<{ entries: Entry[] }>;
  /** Buttons in the workbench's toolbar. `draft` is the number of the one on screen. */
  Tools?: ComponentType<{ draft: number | undefined }>;
  /** The id of the one of `layouts` that opens first. It edits cells, as "By person" does. */
  firstLayout?: string;
  /** Views beside "By person" and "By choice". One with the id "choice" takes the place of the latter. */
  layouts?: { id: string; label: string; View: ComponentType<LayoutProps> }[];
}
