"use client";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { firstFew } from "@/plans/changes";
import { LinkButton, Notice } from "../kit";
import { usePlan } from "../plan/plan-context";
import { useTRPC } from "../shell/api";
import { Sentences } from "./affected-list";

/** The shifts still ahead that the version in force leaves short. */
export function OpenShifts({ version, draft }: { version: number; draft: number }): ReactNode {
  const { planId, href } = usePlan();
  const trpc = useTRPC();
  const today = useQuery(trpc.drafts.inForce.queryOptions({ planId })).data?.today;
  const exceptions = useQuery(trpc.publishing.version.queryOptions({ planId, version })).data?.exceptions ?? [];
  const open = exceptions.filter(({ unstaffedOn }) => today && unstaffedOn && unstaffedOn >= today);
  if (!open.length) return null;
  const fill = (
    <LinkButton size="sm" href={`${href}?draft=${draft}`}>
      Open the schedule
    </LinkButton>
  );
  return (
    <Notice mood="warn" title="Still short-staffed" actions={fill}>
      <Sentences
        lines={firstFew(
          open.map(({ says }) => says.replace(" would have ", " has ")),
          8,
        )}
      />
      Give a shift to someone there, save, and publish.
    </Notice>
  );
}
