"use client";
import { createContext, use, useMemo, type ReactNode } from "react";
import { can, type Ability } from "@/plans/roles";
import type { Membership } from "@/server/core/membership";

export interface Program extends Membership {
  /** The start of every link in this program: `/p/<id>`. */
  href: string;
  can(ability: Ability): boolean;
}

const ProgramContext = createContext<Program | null>(null);

export function ProgramProvider({ membership, children }: { membership: Membership; children: ReactNode }): ReactNode {
  const program = useMemo(
    (): Program => ({
      ...membership,
      href: `/p/${membership.programId}`,
      can: (ability) => can(membership.role, ability),
    }),
    [membership],
  );
  return <ProgramContext value={program}>{children}</ProgramContext>;
}

/** The program on screen, and who is looking at it. */
export function useProgram(): Program {
  const program = use(ProgramContext);
  if (!program) throw new Error("useProgram is for pages under /p/[programId]");
  return program;
}
