"use client";
import { useMutation, useQuery } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import type { RoomsProblem } from "@/plans/rooms";
import { emptyDepartment, followingPlan, mondayAfter, usualDepartment } from "@/plans/rooms/setup/templates";
import { dateAt, dayNumber, isDate, shortDate, weekdayName, weekdayOf } from "@/plans/shared/dates";
import { Button, Checkbox, ErrorNote, Field, Input, Options, Select } from "../../kit";
import { FieldRow, TextField } from "../../setup";
import { useTRPC, useTRPCClient } from "../../shell/api";
import { useProgram } from "../../shell/program";

const TEMPLATES = {
  usual: {
    make: usualDepartment,
    label: "The usual room types",
    hint: "Operating rooms, a clinic, research, admin and away. Add or import the surgeons next.",
  },
  empty: {
    make: emptyDepartment,
    label: "Nothing",
    hint: "For importing your own rooms and surgeons from a spreadsheet.",
  },
};
const CARRIED = "Its surgeons, rooms, rules, pins and weights. Its published or newest draft becomes the preferences.";

export function NewRoomsPlan({ onCreated }: { onCreated(planId: string): void }): ReactNode {
  const { programId, timeZone } = useProgram();
  const client = useTRPCClient();
  const earlier =
    useQuery(useTRPC().plans.list.queryOptions({ programId })).data?.filter(({ kind }) => kind === "rooms") ?? [];
  const [today] = useState(() => dateAt(Date.now(), timeZone));
  const [source, setSource] = useState("usual");
  const [name, setName] = useState<string>();
  const [typed, setTyped] = useState<string>();
  const [repeat, setRepeat] = useState(true);
  const template = source === "usual" || source === "empty" ? TEMPLATES[source] : undefined;
  const from = typed ?? mondayAfter(earlier.find(({ id }) => id === source)?.to ?? today);
  const wrong = !isDate(from) ? "Choose a date." : weekdayOf(dayNumber(from)) > 0 && `That is a ${weekdayName(from)}.`;
  const usualName = wrong ? "" : `Rooms, four weeks from ${shortDate(from)}`;

  async function problem(): Promise<RoomsProblem> {
    const heading = { name: name ?? usualName, from, timeZone };
    if (template) return template.make(heading);
    const planId = source;
    const [plan, drafts] = await Promise.all([
      client.plans.get.query({ planId }),
      client.drafts.list.query({ planId }),
    ]);
    const draft =
      drafts.find(({ published }) => published === "now") ?? drafts.find(({ origin }) => origin !== "what-if");
    const schedule = draft && (await client.drafts.get.query({ planId, draft: draft.number })).entries;
    const before = plan.problem as RoomsProblem;
    return followingPlan(before, { ...heading, timeZone: before.timeZone ?? timeZone }, { repeat, schedule });
  }
  const create = useMutation({
    meta: { inline: true },
    mutationFn: async () => client.plans.create.mutate({ programId, problem: await problem() }),
    onSuccess: ({ planId }) => onCreated(planId),
  });

  return (
    <form
      className="flex flex-col gap-4"
      onSubmit={(event) => {
        event.preventDefault();
        if (!wrong) create.mutate();
      }}
    >
      <Field label="Start from" hint={template?.hint ?? CARRIED}>
        <Select value={source} onChange={({ target }) => setSource(target.value)}>
          {Object.entries(TEMPLATES).map(([id, { label }]) => (
            <option key={id} value={id}>
              {label}
            </option>
          ))}
          <Options items={earlier} />
        </Select>
      </Field>
      {!template && (
        <Checkbox
          label="Repeat dated commitments, rules and room availability on the same weekdays"
          checked={repeat}
          onChange={({ target }) => setRepeat(target.checked)}
        />
      )}
      <FieldRow>
        <Field label="First Monday" error={wrong} hint="The plan covers four weeks.">
          <Input type="date" value={from} onChange={({ target }) => setTyped(target.value)} />
        </Field>
        <TextField label="Name" placeholder={usualName} value={name} onChange={setName} />
      </FieldRow>
      <ErrorNote error={create.error} />
      <Button type="submit" variant="primary" className="self-end" busy={create.isPending || create.isSuccess}>
        Create
      </Button>
    </form>
  );
}
