"use client";
import { Columns2 } from "lucide-react";
import type { ReactNode } from "react";
import { uncapital } from "@/plans/shared/words";
import { SideBySide } from "../../../compare/side-by-side";
import { Badge, LinkButton, Notice, Spinner } from "../../../kit";
import { usePlan } from "../../../plan/plan-context";
import { useJudged } from "../../../plan/use-drafts";
import { useRun } from "../../../plan/use-runs";
import { Causes } from "../../../workbench/diagnosis";
import { AdoptButton } from "./adopt";
import type { Answer, WhatIf } from "./answers";

const unlit = (): void => undefined;

/** One case beside the plan as it is: both schedules, or why there is none. */
export function Comparison({ whatIf, asIs, chosen }: { whatIf: WhatIf; asIs: Answer; chosen: Answer }): ReactNode {
  const { href } = usePlan();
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
            {chosen.adopted && <Badge mood="good">Adopted as draft {chosen.adopted}</Badge>}
            <AdoptButton key={chosen.runId} whatIf={whatIf} chosen={chosen} />
          </div>
          {drafts.length < listed.length ? <Spinner /> : drafts.length > 1 && <SideBySide drafts={drafts} />}
        </>
      )}
    </>
  );
}
