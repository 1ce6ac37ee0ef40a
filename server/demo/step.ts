import type { Role } from "@/plans/roles";
import type { Actor } from "../core/actor";

/** What a step of the demo has to work with. Steps call the same use cases as the screens do. */
export interface Demo {
  actors: Record<Role, Actor>;
  /** The emails of those four accounts. Give the resident's to someone in each plan. */
  emails: Record<Role, string>;
  /** `YYYY-MM-DD`. */
  today: string;
}
