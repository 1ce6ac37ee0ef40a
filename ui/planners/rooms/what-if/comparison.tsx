"use client";
import { useMutation } from "@tanstack/react-query";
import { Check, Columns2 } from "lucide-react";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { uncapital } from "@/plans/shared/words";
import { SideBySide } from "../../../compare/side-by-side";
import { Button, LinkButton, Notice, Spinner } from "../../../kit";
import { usePlan } from "../../../plan/plan-context";
import { useJudged } from "../../../plan/use-drafts";
import { useRun } from "../../../plan/use-runs";
import { useTRPC } from "../../../shell/api";
import { Causes } from "../../../workbench/diagnosis";
import type { Answer, WhatIf } from "./answers";

const unlit = (): void => undefined;

/** One case beside the plan as it is: both schedules, or why there is none. */
export function Comparison({ whatIf, asIs, chosen }: { whatIf: WhatIf; asIs: Answer; chosen: Answer }): ReactNode {
  const { planId, href } = usePlan();
  const router = useRouter();
  const adopt = useMutation(
    useTRPC().rooms.adopt.mutationOptions({ onSuccess: ({ draft }) => router.push(`${href}?draft=${draft}`) }),
  );
  const listed = [asIs, chosen].flatMap(({ draft }) => draft ?? []);
  const drafts = useJudged(listed).filter((draft) => !!draft);
  const blocked = [chosen, asIs].find(({ run }) => run?.outcome === "impossible");
  const diagnosis = useRun(blocked?.runId)?.found?.diagnosis;
  return (
    <>
      {diagnosis && (
        <Notice mood="warn" title={`${blocked?.name}: no schedule is possible`}>
          <Causes diagnosis={diagnosis} light={unlit} />
        </Notice>
      )}
      {chosen.draft && (
        <>
          <div className="flex flex-wrap items-center gap-2">
            <h2 className="flex-1 basis-64 text-base font-semibold">
              {asIs.draft ? `${asIs.name}, and ${uncapital(chosen.name)}` : chosen.name}
            </h2>
            <LinkButton icon={Columns2} href={`${href}/compare?drafts=${listed.map(({ number }) => number).join()}`}>
              Compare in full
            </LinkButton>
            <Button
              variant="primary"
              icon={Check}
              title="Makes this change in the plan, with this schedule as its newest draft"
              busy={adopt.isPending}
              onClick={() => adopt.mutate({ planId, whatIfId: whatIf.id, runId: chosen.runId })}
            >
              Adopt this change
            </Button>
          </div>
          {drafts.length < listed.length ? <Spinner /> : drafts.length > 1 && <SideBySide drafts={drafts} />}
        </>
      )}
    </>
  );
}
