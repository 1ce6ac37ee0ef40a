"use client";
import { useMutation, useQuery } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import type { Entry } from "@/plans/grid";
import { TEMPLATES } from "@/plans/month/setup/templates";
import type { Plan } from "@/plans/planner";
import { Button, EmptyState, Field, Options, Select } from "../../kit";
import { usePlan } from "../../plan/plan-context";
import { RunProgress } from "../../plan/run-progress";
import { setQuery, useQueryValue } from "../../plan/use-address";
import { unfinished, useRun } from "../../plan/use-runs";
import { useTRPC } from "../../shell/api";
import { useProgram } from "../../shell/program";
import { MonthRow } from "./month-row";
import { useStaffing } from "./use-staffing";
import { asYear } from "./use-year";

/** One service through the year: who is on it each month, whether they could staff it, and the month made from it. */
export function MonthsView({ plan, entries }: { plan: Plan; entries: Entry[] }): ReactNode {
  const trpc = useTRPC();
  const { planId } = usePlan();
  const { choices } = plan.grid;
  const asked = useQueryValue("service");
  const usual = useQuery(trpc.years.staffing.queryOptions({ planId })).data?.patterns[0]?.service;
  const service = (choices.find(({ id }) => id === (asked ?? usual)) ?? choices[0])?.id;
  const { staffing, months } = useStaffing(asYear(plan).problem, entries, service);
  const [runId, setRunId] = useState<string>();
  const run = useRun(runId);
  const tryMonths = useMutation(
    trpc.years.tryMonths.mutationOptions({ onSuccess: (started) => setRunId(started.runId) }),
  );
  if (!service || !entries.length)
    return <EmptyState title="No rosters yet" description="Solve to make a first draft." />;
  const pattern = staffing?.patterns.find((each) => each.service === service);

  return (
    <>
      <div className="flex flex-wrap items-end gap-3 border-b p-3">
        <Field label="Service">
          <Select value={service} onChange={({ target }) => (setRunId(undefined), setQuery({ service: target.value }))}>
            <Options items={choices} />
          </Select>
        </Field>
        <PatternField
          service={service}
          chosen={pattern?.monthId ?? pattern?.template ?? ""}
          onChanged={() => setRunId(undefined)}
        />
        {run && unfinished(run) ? (
          <RunProgress run={run} doing="Trying each month" />
        ) : (
          <Button
            disabled={!pattern}
            busy={tryMonths.isPending}
            onClick={() => tryMonths.mutate({ planId, service, entries })}
          >
            Try to fill each month
          </Button>
        )}
        <p className="basis-full text-xs text-muted">
          {!pattern &&
            "Choose the shifts and rules that this service's months have, to check these rosters against them. "}
          {staffing?.published
            ? "A new month takes its roster from the published year."
            : "Once the year is published, each month can be made from here."}
          {!!staffing?.leadDays &&
            ` Interns start ${staffing.leadDays} ${staffing.leadDays > 1 ? "days" : "day"} early.`}
        </p>
      </div>
      <ul className="divide-y">
        {months
          .filter((month) => month.service === service)
          .map((month) => (
            <MonthRow
              key={month.from}
              month={month}
              tried={run?.found?.possible?.find(({ key }) => key === month.key)}
              made={staffing?.made.find((each) => each.service === service && each.from === month.from)}
              canMake={!!pattern && !!staffing?.published}
            />
          ))}
      </ul>
    </>
  );
}

function PatternField({
  service,
  chosen,
  onChanged,
}: {
  service: string;
  chosen: string;
  onChanged(): void;
}): ReactNode {
  const trpc = useTRPC();
  const { planId } = usePlan();
  const { data: plans = [] } = useQuery(trpc.plans.list.queryOptions({ programId: useProgram().programId }));
  const set = useMutation(trpc.years.setPattern.mutationOptions({ onSuccess: onChanged }));
  const templates = TEMPLATES.filter(({ id }) => id !== "blank");
  const months = plans.filter(({ id, kind, archivedAt }) => kind === "month" && (!archivedAt || id === chosen));
  const choose = (id: string): void => {
    const choice = templates.some((template) => template.id === id) ? { template: id } : { monthId: id || undefined };
    set.mutate({ planId, service, ...choice });
  };
  const options = (items: { id: string; name: string }[]): ReactNode =>
    items.map(({ id, name }) => (
      <option key={id} value={id}>
        {name}
      </option>
    ));
  return (
    <Field label="Shifts and rules as in">
      <Select value={chosen} disabled={set.isPending} onChange={({ target }) => choose(target.value)}>
        <option value="">It has no shift schedule</option>
        {months.length > 0 && <optgroup label="Your months">{options(months)}</optgroup>}
        <optgroup label="Templates">{options(templates)}</optgroup>
      </Select>
    </Field>
  );
}
