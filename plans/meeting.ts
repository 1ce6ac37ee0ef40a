import { z } from "zod";
import { gridViewSchema } from "./review/grid-view";
import { cellSchema, entriesSchema } from "./shared/entry-schema";
import { id } from "./shared/schema";

/** What someone has open: enough for another browser to show the same. */
export const viewSchema = z.object({
  draft: z.int32().optional(),
  compare: z.array(z.int32()).max(4).optional(),
  layout: id.optional(),
  grid: gridViewSchema.optional(),
  cell: cellSchema.optional(),
  /** They are watching a solve's best so far, in place of `draft`. */
  solving: z.boolean().optional(),
  /** A presenter's unsaved edits to `draft`. */
  edits: z.object({ added: entriesSchema, removed: entriesSchema }).optional(),
  /** They follow the presenter. */
  follows: z.boolean().optional(),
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
