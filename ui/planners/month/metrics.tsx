"use client";
import { useQuery } from "@tanstack/react-query";
import { Pin } from "lucide-react";
import type { ReactNode } from "react";
import type { MonthMetric } from "@/plans/month";
import { metricKindOf } from "@/plans/month/metrics";
import { metricDescriber } from "@/plans/month/setup/metric-words";
import { metricStarters, steadyTeams } from "@/plans/month/setup/starters";
import { put } from "@/plans/operations";
import { Button, Card } from "../../kit";
import { useChangePlan, usePlan } from "../../plan/plan-context";
import { EditDialog, MetricForm, MetricList, SentenceForm, unnamedMetric, type Editing } from "../../setup";
import { useTRPC } from "../../shell/api";
import { MONTH_LISTS } from "./blanks";
import { useMonth } from "./use-month";

export function Metrics(): ReactNode {
  const { month } = useMonth();
  return (
    <>
      <MetricList<MonthMetric>
        items={month.metrics ?? []}
        starters={metricStarters(month)}
        describe={metricDescriber(month)}
        missing={(metric) => metricKindOf(metric).missing(metric)}
        sentence={(editing) => <MetricSentence {...editing} />}
      />
      <SuggestedPins />
    </>
  );
}

function MetricSentence(editing: Editing<MonthMetric>): ReactNode {
  const pieces = metricKindOf(editing.value).blanks(editing.value, useMonth().month);
  return <SentenceForm {...editing} lists={MONTH_LISTS} pieces={pieces} />;
}

export function SteadyTeamsDialog({ onClose }: { onClose(): void }): ReactNode {
  const { label, make } = steadyTeams(useMonth().month);
  return (
    <EditDialog<MonthMetric>
      title={label}
      description="Drafts keep people on the same shift from day to day, as far as they can. You will find this under Metrics."
      initial={make()}
      operations={(metric) => [put("metrics", metric)]}
      missing={unnamedMetric}
      size="lg"
      onClose={onClose}
    >
      {(editing) => (
        <MetricForm editing={editing}>
          <MetricSentence {...editing} />
        </MetricForm>
      )}
    </EditDialog>
  );
}

export function SuggestedPins(): ReactNode {
  const { planId } = usePlan();
  const { data: suggestions = [] } = useQuery(useTRPC().months.suggestedPins.queryOptions({ planId }));
  const change = useChangePlan();
  if (!suggestions.length) return null;
  return (
    <Card
      flush
      title="Suggested pins"
      description="From what the chiefs accepted in earlier months. A pin can be switched off later, beside the draft."
    >
      <ul className="divide-y">
        {suggestions.map(({ pin, says, because }) => (
          <li key={pin.id} className="flex items-center gap-3 px-4 py-2">
            <div className="min-w-0 flex-1">
              <p>{says}</p>
              <p className="text-xs text-muted">{because}</p>
            </div>
            <Button
              icon={Pin}
              aria-label={`Pin ${says}`}
              disabled={change.isPending}
              onClick={() => change.mutate({ operations: [put("pins", pin)] })}
            >
              Pin
            </Button>
          </li>
        ))}
      </ul>
    </Card>
  );
}
