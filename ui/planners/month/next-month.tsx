"use client";
import { useMutation, useQuery } from "@tanstack/react-query";
import Link from "next/link";
import { useState, type ReactNode } from "react";
import { isMonth, type Month } from "@/plans/month";
import { nextDates, usualStep, type Step } from "@/plans/month/setup/month-dates";
import { nextName } from "@/plans/month/setup/next-month";
import { oneOffsOf, type Answer } from "@/plans/month/setup/one-offs";
import type { Plan } from "@/plans/planner";
import { dateRange } from "@/plans/shared/dates";
import { Button, Checkbox, ErrorNote, Field, Loaded, Notice, Segmented, Select } from "../../kit";
import { planOf } from "../../plan/plan-context";
import { FieldRow, TextField } from "../../setup";
import { useTRPC, type Outputs } from "../../shell/api";
import { useProgram } from "../../shell/program";

interface NextMonthProps {
  /** The month to follow. */
  planId: string;
  onCreated(planId: string): void;
}

export function NextMonth(props: NextMonthProps): ReactNode {
  const trpc = useTRPC();
  const row = useQuery(trpc.plans.get.queryOptions({ planId: props.planId }));
  const facts = useQuery(trpc.months.beforeNext.queryOptions({ planId: props.planId }));
  const plan = row.data && planOf(row.data.problem);
  return (
    <Loaded query={{ data: plan && facts.data, error: row.error ?? facts.error }}>
      {(before) => plan && isMonth(plan) && <Questions {...props} plan={plan} before={before} />}
    </Loaded>
  );
}

const ANSWERS: Record<Answer, string> = { drop: "Leave out", keep: "Keep", repeat: "Move dates on" };

function Questions({
  planId,
  onCreated,
  plan,
  before,
}: NextMonthProps & { plan: Plan<Month>; before: Outputs["months"]["beforeNext"] }): ReactNode {
  const month = plan.problem;
  const { href } = useProgram();
  const [step, setStep] = useState(usualStep(month));
  const [name, setName] = useState<string>();
  const [answers, setAnswers] = useState<Record<string, Answer>>({});
  const [leaving, setLeaving] = useState(before.retired);
  const [balance, setBalance] = useState(true);
  const create = useMutation(
    useTRPC().months.next.mutationOptions({ meta: { inline: true }, onSuccess: (made) => onCreated(made.planId) }),
  );

  const dates = nextDates(month, step);
  const steps = new Map(
    (["block", "month", usualStep(month)] as const).map((each) => [JSON.stringify(nextDates(month, each)), each]),
  );
  const oneOffs = oneOffsOf(plan, dates.from);
  const { people } = plan.grid;
  const continuing = people.map(({ id }) => id).filter((id) => !leaving.includes(id));
  const [made] = create.isIdle ? before.made : [];

  return (
    <>
      {made && (
        <Notice mood="warn">
          <Link className="link" href={`${href}/plans/${made.planId}`}>
            {made.name}
          </Link>{" "}
          already follows this month.
        </Notice>
      )}
      <FieldRow>
        <TextField label="Name" value={name ?? nextName(month, dates)} onChange={(typed = "") => setName(typed)} />
        <Field label="Dates">
          <Select value={step} onChange={({ target }) => setStep(target.value as Step)}>
            {[...steps.values()].map((each) => (
              <option key={each} value={each}>
                {dateRange(nextDates(month, each).from, nextDates(month, each).to)}
              </option>
            ))}
          </Select>
        </Field>
      </FieldRow>
      <p className="text-muted">
        Shifts, rules, metrics and pins carry over.{" "}
        {before.published
          ? "The published end of this month becomes the new one's history."
          : "This month is not published yet; once it is, its end becomes the new one's history."}
      </p>
      {!before.published && dates.from <= month.to && (
        <Notice mood="warn" title="Publish this month first, if you can">
          The two share {dateRange(dates.from, month.to)}. Until then, the new month leaves the staffing of those days
          to this one.
        </Notice>
      )}
      {oneOffs.length > 0 && (
        <fieldset className="min-w-0">
          <legend className="mb-1 font-semibold">One-offs</legend>
          {oneOffs.map(({ key, says, answers: options }) => (
            <div key={key} className="flex flex-wrap items-center gap-x-3 gap-y-1 border-t py-1.5">
              <span className="flex-1 basis-56">{says}</span>
              <Segmented<Answer>
                label={says}
                value={options.find((option) => option === answers[key]) ?? options[0]!}
                options={(["drop", "keep", "repeat"] as const)
                  .filter((value) => options.includes(value))
                  .map((value) => ({ value, label: ANSWERS[value] }))}
                onChange={(answer) => setAnswers({ ...answers, [key]: answer })}
              />
            </div>
          ))}
        </fieldset>
      )}
      {people.length > 0 && (
        <fieldset className="min-w-0">
          <legend className="mb-1 flex w-full items-center justify-between font-semibold">
            Residents who continue ({continuing.length})
            <Button
              size="sm"
              variant="quiet"
              onClick={() => setLeaving(continuing.length ? people.map(({ id }) => id) : [])}
            >
              {continuing.length ? "Untick all" : "Tick all"}
            </Button>
          </legend>
          <div className="grid grid-cols-2 gap-x-3 sm:grid-cols-3">
            {people.map(({ id, name }) => (
              <Checkbox
                key={id}
                label={before.retired.includes(id) ? `${name} (retired)` : name}
                checked={!leaving.includes(id)}
                onChange={({ target }) =>
                  setLeaving(target.checked ? leaving.filter((other) => other !== id) : [...leaving, id])
                }
              />
            ))}
          </div>
        </fieldset>
      )}
      <Checkbox
        label="Even out the year: whoever has had more than their share so far gets less"
        checked={balance}
        onChange={({ target }) => setBalance(target.checked)}
      />
      <ErrorNote error={create.error} />
      <Button
        variant="primary"
        className="self-end"
        busy={create.isPending || create.isSuccess}
        onClick={() => create.mutate({ planId, step, name: name?.trim(), answers, continuing, balance })}
      >
        Create next month
      </Button>
    </>
  );
}
