"use client";
import { skipToken, useQuery } from "@tanstack/react-query";
import { Printer } from "lucide-react";
import { useSearchParams } from "next/navigation";
import { useState, type ReactNode } from "react";
import { Button, Chip, EmptyState, LinkButton, Loaded, Page, Segmented } from "../kit";
import { planOf, usePlan } from "../plan/plan-context";
import { useTRPC } from "../shell/api";
import { OnePage } from "./one-page";
import { ByChoice, ByPerson } from "./print-tables";

export function PrintDraft(): ReactNode {
  const { planId, name, href, plan: current } = usePlan();
  const trpc = useTRPC();
  const number = Number(useSearchParams().get("draft"));
  const draft = useQuery(trpc.drafts.get.queryOptions(number ? { planId, draft: number } : skipToken));
  const problem = useQuery(
    trpc.plans.revision.queryOptions(draft.data ? { planId, revision: draft.data.revision } : skipToken),
  );
  const [view, setView] = useState<"person" | "choice">("person");
  const views = (["person", "choice"] as const).map((value) => ({ value, label: `By ${current.words[value].one}` }));
  const Table = view === "person" ? ByPerson : ByChoice;

  if (!number) {
    return (
      <EmptyState icon={Printer} title="Choose a draft to print" description="Open it, then choose Export and Print.">
        <LinkButton href={href}>Go to the drafts</LinkButton>
      </EmptyState>
    );
  }
  return (
    <div className="print:*:gap-0 print:*:p-0">
      <Page width="wide">
        <div className="flex flex-wrap justify-center gap-2 print:hidden">
          <LinkButton href={`${href}?draft=${number}`}>Back to draft {number}</LinkButton>
          <Segmented label="Layout" value={view} options={views} onChange={(value) => setView(value)} />
          <Button variant="primary" icon={Printer} onClick={() => window.print()}>
            Print
          </Button>
        </div>
        <Loaded query={{ data: problem.data, error: draft.error ?? problem.error }}>
          {(data) => (
            <OnePage>
              <h2 className="mb-1.5 flex items-baseline justify-between gap-4 text-base font-semibold">
                {name} <span className="text-xs font-normal text-muted">Draft {number}</span>
              </h2>
              <Table plan={planOf(data)} entries={draft.data?.entries ?? []} />
              <p className="mt-1.5 flex flex-wrap gap-x-3 gap-y-1 text-2xs">
                {planOf(data).grid.choices.map((choice) => (
                  <span key={choice.id} className="inline-flex items-center gap-1">
                    <Chip choice={choice} className="py-0! text-2xs!" />
                    {[choice.name !== choice.label && choice.name, choice.detail].filter(Boolean).join(", ")}
                  </span>
                ))}
              </p>
            </OnePage>
          )}
        </Loaded>
      </Page>
    </div>
  );
}
