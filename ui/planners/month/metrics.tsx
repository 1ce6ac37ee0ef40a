"use client";
import { useQuery } from "@tanstack/react-query";
import { Pin } from "lucide-react";
import type { ReactNode } from "react";
import type { MonthMetric } from "@/plans/month";
import { metricDescriber } from "@/plans/month/setup/metric-words";
import { metricStarters } from "@/plans/month/setup/starters";
import { put } from "@/plans/operations";
import { Button, Card } from "../../kit";
import { useChangePlan, usePlan } from "../../plan/plan-context";
import { MetricList, type Editing } from "../../setup";
import { useTRPC } from "../../shell/api";
import { Days, Shifts, Who } from "./blanks";
import { PatternsBlank } from "./patterns-blank";
import { TallyBlanks, TallyOptions } from "./tally-blanks";
import { useMonth } from "./use-month";

export function Metrics(): ReactNode {
  const { month } = useMonth();
  return (
    <>
      <MetricList<MonthMetric>
        items={month.metrics ?? []}
        starters={metricStarters(month)}
        describe={metricDescriber(month)}
        missing={(metric) => metric.kind === "pattern" && !metric.patterns?.length && "Add at least one pattern."}
        sentence={(editing) => <MetricSentence {...editing} />}
      />
      <SuggestedPins />
    </>
  );
}

function MetricSentence({ value, change }: Editing<MonthMetric>): ReactNode {
  if (value.kind === "gaps") {
    return (
      <>
        Count how often nobody works{" "}
        <Shifts everything="a shift" value={value.shifts} onChange={(shifts) => change({ shifts })} />
        on <Days shared value={value.days} onChange={(days) => change({ days })} />
      </>
    );
  }
  return (
    <>
      For <Who value={value.who} onChange={(who) => change({ who })} /> count
      {value.kind === "count" ? (
        <>
          <TallyBlanks value={value} change={change} />
          <TallyOptions value={value} change={change} />
        </>
      ) : (
        <>
          <span>these days in a row, starting on</span>
          <Days value={value.days} onChange={(days) => change({ days })} />
          <PatternsBlank value={value.patterns} onChange={(patterns) => change({ patterns })} />
        </>
      )}
    </>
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
