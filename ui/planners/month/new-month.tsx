"use client";
import { useMutation, useQuery } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import { addMonths, monthTitle } from "@/plans/month/setup/month-dates";
import { TEMPLATES, type Template } from "@/plans/month/setup/templates";
import { dateAt, MONTH_NAMES } from "@/plans/shared/dates";
import { indexes } from "@/plans/shared/lists";
import { Button, Checkbox, ErrorNote, Field, Options, Select } from "../../kit";
import { FieldRow, TextField } from "../../setup";
import { useTRPC } from "../../shell/api";
import { useProgram } from "../../shell/program";
import { NextMonth } from "./next-month";

interface Created {
  onCreated(planId: string): void;
}

export function NewMonth({ onCreated }: Created): ReactNode {
  const { programId } = useProgram();
  const { data: plans = [] } = useQuery(useTRPC().plans.list.queryOptions({ programId }));
  const months = plans
    .filter(({ kind, archivedAt }) => kind === "month" && !archivedAt)
    .sort((a, b) => b.from.localeCompare(a.from));
  const [start, setStart] = useState<string>(TEMPLATES[0]!.id);
  const [chosen, setChosen] = useState<string>();
  const template = TEMPLATES.find(({ id }) => id === start);
  const previous = chosen ?? months[0]?.id;
  const next = {
    id: "next",
    name: "Next month from an earlier one",
    about: "Carries over its shifts, rules, pins and residents.",
  };

  return (
    <>
      <div role="radiogroup" aria-label="Start from" className="grid gap-2 sm:grid-cols-2">
        {[...TEMPLATES, ...(months.length ? [next] : [])].map(({ id, name, about }) => (
          <Checkbox
            key={id}
            type="radio"
            name="start"
            className="items-start! rounded-lg border p-3 has-checked:border-accent has-checked:bg-accent-soft [&>input]:mt-0.5"
            checked={start === id}
            onChange={() => setStart(id)}
            label={
              <span>
                <span className="block font-medium">{name}</span>
                <span className="text-xs text-muted">{about}</span>
              </span>
            }
          />
        ))}
      </div>
      {template && <FromTemplate template={template} onCreated={onCreated} />}
      {!template && previous && (
        <>
          <Field label="The month before">
            <Select value={previous} onChange={({ target }) => setChosen(target.value)}>
              <Options items={months} />
            </Select>
          </Field>
          <NextMonth key={previous} planId={previous} onCreated={onCreated} />
        </>
      )}
    </>
  );
}

function FromTemplate({ template, onCreated }: Created & { template: Template }): ReactNode {
  const { programId, timeZone } = useProgram();
  const [coming] = useState(() => addMonths(dateAt(Date.now(), timeZone).slice(0, 7), 1));
  const [month, setMonth] = useState(coming);
  const [name, setName] = useState<string>();
  const create = useMutation(
    useTRPC().plans.create.mutationOptions({ meta: { inline: true }, onSuccess: ({ planId }) => onCreated(planId) }),
  );
  const problem = template.make({ month, timeZone, name: name?.trim() });
  const years = indexes(9).map((at) => Number(coming.slice(0, 4)) - 5 + at);
  return (
    <>
      <FieldRow>
        <Field label="Month">
          <Select value={month.slice(5)} onChange={({ target }) => setMonth(month.slice(0, 5) + target.value)}>
            {MONTH_NAMES.map((label, at) => (
              <option key={label} value={String(at + 1).padStart(2, "0")}>
                {label}
              </option>
            ))}
          </Select>
        </Field>
        <Field label="Year">
          <Select value={month.slice(0, 4)} onChange={({ target }) => setMonth(target.value + month.slice(4))}>
            {years.map((year) => (
              <option key={year}>{year}</option>
            ))}
          </Select>
        </Field>
        <TextField
          label="Name"
          className="basis-56!"
          value={name ?? problem.name}
          onChange={(typed = "") => setName(typed)}
        />
      </FieldRow>
      <ErrorNote error={create.error} />
      <Button
        variant="primary"
        className="self-end"
        busy={create.isPending || create.isSuccess}
        onClick={() => create.mutate({ programId, problem })}
      >
        Create {monthTitle(month)}
      </Button>
    </>
  );
}
