import type { Spot, Tone } from "../grid";
import type { When } from "../planner";

/** How a version came about. Residents are never told which: a cover would give away a colleague's illness. */
export type VersionCause = "publish" | "swap" | "cover";

/** A breach that a version was published with, and who allowed it. Later versions carry it while it lasts. */
export interface Exception {
  id: string;
  says: string;
  /** People go by their ids in the plan. */
  spots: Spot[];
  pin: boolean;
  reason: string;
  /** The user's id; null for the system's own. */
  allowedBy: string | null;
  /** The version in which it was first allowed. */
  since: number;
}

/** `offered` waits on a colleague and `accepted` on a chief. A later version can turn `done` into `undone`, and back. */
export type SwapStatus =
  "offered" | "accepted" | "done" | "undone" | "declined" | "withdrawn" | "refused" | "lapsed" | "expired";

/** A shift as it stood when it was offered. */
export interface OfferedShift {
  period: string;
  choice: string;
  name: string;
  label: string;
  tone: Tone;
  date: string;
  when: When;
}

export type NoticeKind = "published" | "changed" | "request" | "swap" | "mention" | "account";

/** What a calendar link shows: its owner's own schedule, or everyone's in one kind of plan. */
export const FEED_SCOPES = ["mine", "month", "year", "rooms"] as const;
export type FeedScope = (typeof FEED_SCOPES)[number];
