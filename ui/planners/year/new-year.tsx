"use client";
import { useMutation, useQuery } from "@tanstack/react-query";
import { useState, type FormEvent, type ReactNode } from "react";
import { levelTags } from "@/plans/month/setup/training";
import { dateAt, isDate } from "@/plans/shared/dates";
import { counted } from "@/plans/shared/words";
import type { YearPerson, YearProblem } from "@/plans/year";
import { CALENDARS, nextJuly, yearLabel, type Calendar } from "@/plans/year/setup/calendar";
import { blankYear, nextYear, typicalYear } from "@/plans/year/setup/templates";
import { Button, Checkbox, ErrorNote, Field, Input, Select } from "../../kit";
import { planOf } from "../../plan/plan-context";
import { FieldRow } from "../../setup";
import { useTRPC, useTRPCClient, type Outputs } from "../../shell/api";
import { useProgram } from "../../shell/program";
import { asYear } from "./use-year";

export function personFromRoster({ id, name, email, level, track }: Outputs["months"]["roster"][number]): YearPerson {
  return { id, name, email: email ?? undefined, tags: [...(track ? [track] : []), ...(level ? levelTags(level) : [])] };
}

export function NewYear({ onCreated }: { onCreated(planId: string): void }): ReactNode {
  const { programId, timeZone } = useProgram();
  const [trpc, client] = [useTRPC(), useTRPCClient()];
  const roster = useQuery(trpc.months.roster.queryOptions({ programId })).data ?? [];
  const years = useQuery(trpc.plans.list.queryOptions({ programId })).data?.filter(({ kind }) => kind === "year");
  const [start, setStart] = useState(() => nextJuly(dateAt(Date.now(), timeZone)));
  const [name, setName] = useState("");
  const [calendar, setCalendar] = useState<Calendar>("months");
  /** "typical", "blank", or the id of an earlier year. */
  const [source, setSource] = useState("typical");
  const [everyone, setEveryone] = useState(true);
  const fresh = source === "typical" || source === "blank";

  async function problem(): Promise<YearProblem> {
    const options = { name, start, people: everyone ? roster.map(personFromRoster) : [] };
    if (fresh) return (source === "typical" ? typicalYear : blankYear)(options, calendar);
    const earlier = asYear(planOf((await client.plans.get.query({ planId: source })).problem)).problem;
    const done = await client.years.done.query({ planId: source, before: start });
    const people = options.people.map((person) => ({ ...person, done: done[person.id] }));
    return nextYear({ ...options, people }, earlier);
  }
  const create = useMutation({
    meta: { inline: true },
    mutationFn: async () => client.plans.create.mutate({ programId, problem: await problem() }),
    onSuccess: ({ planId }) => onCreated(planId),
  });
  function submit(event: FormEvent): void {
    event.preventDefault();
    create.mutate();
  }

  return (
    <form onSubmit={submit} className="flex flex-col gap-4">
      <FieldRow>
        <Field label="Start from">
          <Select value={source} onChange={({ target }) => setSource(target.value)}>
            <option value="typical">Typical services and requirements</option>
            <option value="blank">A blank year</option>
            {years?.map((year) => (
              <option key={year.id} value={year.id}>
                The services and rules of {year.name}
              </option>
            ))}
          </Select>
        </Field>
        {fresh && (
          <Field label="Blocks">
            <Select value={calendar} onChange={({ target }) => setCalendar(target.value as Calendar)}>
              {Object.entries(CALENDARS).map(([value, label]) => (
                <option key={value} value={value}>
                  {label}
                </option>
              ))}
            </Select>
          </Field>
        )}
      </FieldRow>
      <FieldRow>
        <Field label="First day">
          <Input
            type="date"
            required
            min="1900-01-01"
            max="2999-12-31"
            value={start}
            onChange={({ target }) => setStart(target.value)}
          />
        </Field>
        <Field label="Name">
          <Input
            maxLength={200}
            placeholder={`Block schedule ${isDate(start) ? yearLabel(start) : ""}`}
            value={name}
            onChange={({ target }) => setName(target.value)}
          />
        </Field>
      </FieldRow>
      {roster.length > 0 && (
        <Checkbox
          label={`Add the roster's ${counted(roster.length, "resident")}, at their present levels`}
          checked={everyone}
          onChange={({ target }) => setEveryone(target.checked)}
        />
      )}
      <ErrorNote error={create.error} />
      <Button type="submit" variant="primary" className="self-end" busy={create.isPending || create.isSuccess}>
        Create year
      </Button>
    </form>
  );
}
