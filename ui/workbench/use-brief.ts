"use client";
import { useQuery } from "@tanstack/react-query";
import { keptBefore, type Brief } from "@/plans/brief";
import { describeBrief } from "@/plans/brief-words";
import { useLocks } from "../edit/use-locks";
import { useStored } from "../kit";
import { usePlan } from "../plan/plan-context";
import { useTRPC, type Inputs } from "../shell/api";

/** What was chosen under "What a solve keeps". What is left out is the server's to decide. */
export type Choices = Pick<Brief, "before" | "movePast"> & { near?: boolean };

export interface NextBrief {
  choices: Choices;
  choose(choices: Choices | null): void;
  /** The date at the hospital, if the plan is published. */
  today?: string;
  /** The date before which nothing will move. */
  before?: string;
  near: boolean;
  says: string;
  /** For any procedure that starts solver work. */
  input: Pick<Inputs["runs"]["start"], "draft" | "locked" | "lockedEntries" | "before" | "movePast">;
}

/** The brief that this tab's next solve will have. The server adds the past by itself: here it is only shown. */
export function useBrief(draft?: number): NextBrief {
  const { planId, plan } = usePlan();
  const { cells, entries } = useLocks(planId);
  const [stored, choose] = useStored<Choices>(`brief ${planId}`);
  const today = useQuery(useTRPC().drafts.inForce.queryOptions({ planId })).data?.today;
  const choices = stored ?? {};
  const before = keptBefore(choices, today);
  const near = draft !== undefined && (choices.near ?? today !== undefined);
  return {
    choices,
    choose,
    today,
    before,
    near,
    says: describeBrief(plan, { base: draft, before, near, locked: cells.length, freed: 0 }),
    input: { draft, locked: cells, lockedEntries: entries, before: choices.before, movePast: choices.movePast },
  };
}
