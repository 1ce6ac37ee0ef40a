import type { Choice, Period } from "../grid";
import type { When, Words } from "../planner";
import type { Better, PlanKind } from "../problem";

/**
 * One published version, as it is stored for residents' pages and feeds. It holds no rule, pin, request, reason,
 * address or tag but a site, so whatever is made from it cannot give one away. People go by their ids on the roster.
 */
export interface Schedule {
  name: string;
  kind: PlanKind;
  words: Words;
  from: string;
  to: string;
  people: Member[];
  periods: Period[];
  choices: (Omit<Choice, "tags"> & { leave?: boolean })[];
  /** In order of time. */
  posts: Post[];
  /** A resident is sent their own figures and their group's range, never these whole. */
  tallies: ScheduleTally[];
}

export interface Member {
  id: string;
  /** Their id in the plan's own problem document. */
  idInPlan: string;
  name: string;
  /** Where they work a shift that has no site of its own. */
  site?: string;
  /** Their part of full time, which only decides whom their tallies are set beside. */
  share?: number;
  group: number;
  /** Clinics and the like, by period. Only they are shown these. */
  duties: Record<string, string>;
  /** Their leave in a month, or inside a year's blocks. Only they are shown these. */
  daysOfLeave?: { from: string; to: string }[];
}

/** One choice in one period (the 7a shift on Jan 4), and everyone who has it. */
export interface Post {
  period: string;
  choice: string;
  when: When;
  staff: Staff[];
  /** Names of people whom an earlier plan put here. */
  others?: string[];
}

export interface Staff {
  person: string;
  amount?: number;
  /** Tells apart a person's entries in one period, and lasts from version to version: calendars know events by it. */
  slot: number;
}

export interface ScheduleTally {
  id: string;
  name: string;
  better: Better;
  each: Record<string, number>;
}

/** One person's place on one post. */
export type Place = Omit<Post, "staff" | "others"> & Staff;

export const postKey = (post: { period: string; choice: string }): string => `${post.period}\n${post.choice}`;

export function placesOf(schedule: Pick<Schedule, "posts">, person?: string): Place[] {
  return schedule.posts.flatMap(({ period, choice, when, staff }) =>
    staff
      .filter((one) => person === undefined || one.person === person)
      .map((one) => ({ period, choice, when, ...one })),
  );
}
