import { z } from "zod";
import { id } from "./shared/schema";

/** What someone has open: enough for another browser to show the same. */
export const viewSchema = z.object({
  draft: z.int32().optional(),
  compare: z.array(z.int32()).max(4).optional(),
  layout: id.optional(),
  cell: z.object({ person: id, period: id }).optional(),
});
export type View = z.infer<typeof viewSchema>;

/** What a comment said before an edit, or what its thread was about before a move. `at` is an ISO instant. */
export type CommentChange = { at: string; said: string } | { at: string; movedFrom: string };

export interface MeetingRecord {
  attendees: string[];
  draftsSeen: { number: number; name: string | null }[];
  /** Pins, exceptions and other changes that stood at its end. */
  decisions: string[];
  openThreads: { about: string; body: string }[];
}
