"use client";
import type { Anchor } from "@/plans/review/anchors";
import { readStored, useStored } from "../kit";
import { usePlan } from "../plan/plan-context";
import { useProgram } from "../shell/program";

/** The parts of the comments panel. */
export type Shelf = "open" | "resolved" | "elsewhere";

/** Text that has not been sent, with what stood around it when its author started. */
export interface Unsent {
  body: string;
  /** Of a new comment: what it is about. */
  subject?: Anchor;
  /** Of a reply or an edit: where its thread stood, and stays until it is sent. */
  shelf?: Shelf;
}

export const NEW_COMMENT = "new";
export const replyKey = (threadId: string): string => `reply ${threadId}`;
export const editKey = (commentId: string): string => `edit ${commentId}`;

export interface UnsentTexts {
  get(key: string): Unsent | undefined;
  /** Without a value, forgets it. */
  set(key: string, unsent?: Unsent): void;
  /** Whether any has words in it. */
  any: boolean;
}

/** All that this user has started to write in this plan and this tab. It outlives a reload. */
export function useUnsent(): UnsentTexts {
  type All = Record<string, Unsent | undefined>;
  const storeKey = `unsent ${usePlan().planId} ${useProgram().user.id}`;
  const [all, store] = useStored<All>(storeKey);
  return {
    get: (key) => all?.[key],
    set: (key, unsent) => store({ ...readStored<All>(storeKey), [key]: unsent }),
    any: Object.values(all ?? {}).some((unsent) => unsent?.body.trim()),
  };
}
