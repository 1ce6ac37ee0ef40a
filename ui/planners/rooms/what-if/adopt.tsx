"use client";
import { useMutation, useQuery } from "@tanstack/react-query";
import { Check } from "lucide-react";
import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { counted } from "@/plans/shared/words";
import { Button, Dialog, ErrorNote, Notice } from "../../../kit";
import { usePlan } from "../../../plan/plan-context";
import { useTRPC } from "../../../shell/api";
import type { Answer, WhatIf } from "./answers";

const Sentences = ({ lines }: { lines: string[] }): ReactNode => (
  <ul className="list-disc pl-5">
    {lines.map((line, index) => (
      <li key={index}>{line}</li>
    ))}
  </ul>
);

/** Adopts a case at once if the plan is as it was when the question was asked, and else warns first. */
export function AdoptButton({ whatIf, chosen }: { whatIf: WhatIf; chosen: Answer }): ReactNode {
  const { planId, href, revision } = usePlan();
  const [trpc, router] = [useTRPC(), useRouter()];
  const [warning, setWarning] = useState(false);
  const which = { planId, whatIfId: whatIf.id, runId: chosen.runId };
  const adoption = useQuery(trpc.rooms.adoption.queryOptions({ ...which, revision })).data;
  const adopt = useMutation(
    trpc.rooms.adopt.mutationOptions({
      meta: { inline: warning },
      onSuccess: ({ draft }, { solve }) => router.push(solve ? href : `${href}?draft=${draft}`),
    }),
  );
  if (chosen.adopted && !adoption?.changes.length) return null;
  const footer = (
    <>
      <Button onClick={() => setWarning(false)}>Cancel</Button>
      <Button
        variant="primary"
        busy={adopt.isPending}
        onClick={() => adopt.mutate({ ...which, revision, solve: true })}
      >
        Adopt and solve again
      </Button>
    </>
  );
  return (
    <>
      <Button
        variant="primary"
        icon={Check}
        title="Makes this change in the plan, with this schedule as its newest draft"
        busy={!adoption || adopt.isPending}
        onClick={() => (adoption?.since.length ? setWarning(true) : adopt.mutate(which))}
      >
        Adopt this change
      </Button>
      {warning && adoption && (
        <Dialog title="The plan has changed since this was asked" footer={footer} onClose={() => setWarning(false)}>
          <Sentences lines={adoption.since} />
          <Notice mood="warn">
            This answer was found without {adoption.since.length > 1 ? "those changes" : "that change"}.{" "}
            {adoption.broken
              ? `Its schedule would have ${counted(adoption.broken, { one: "breach", many: "breaches" })}.`
              : "Its schedule keeps every rule, but a better one may exist."}
          </Notice>
          {adoption.changes.length > 0 && (
            <div>
              <h3 className="font-semibold">What adopting it does to the plan</h3>
              <Sentences lines={adoption.changes} />
            </div>
          )}
          <ErrorNote error={adopt.error} />
        </Dialog>
      )}
    </>
  );
}
