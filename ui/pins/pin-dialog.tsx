"use client";
import { useMemo, useState, type ReactNode } from "react";
import { openProblem } from "@/plans";
import { applyOperations, put, remove } from "@/plans/operations";
import type { MetricInfo, Report } from "@/plans/planner";
import type { Pin } from "@/plans/problem";
import type { Reach } from "@/plans/review/pinning";
import { takesOnlyMax } from "@/plans/shared/pins";
import { capital } from "@/plans/shared/words";
import { Button, Dialog, ErrorNote, Field, Input, Segmented, Select } from "../kit";
import { useChangePlan, usePlan } from "../plan/plan-context";
import { IMBALANCE } from "./imbalance";
import { PinNote } from "./pin-note";

interface PinDialogProps {
  metric: MetricInfo;
  pin: Pin;
  report: Report | undefined;
  reach: Reach | undefined;
  onClose(): void;
}

/** Types a pin. If someone else changes the same one meanwhile, this says so and keeps what was typed. */
export function PinDialog({ metric, pin: original, report, reach, onClose }: PinDialogProps): ReactNode {
  const { plan, revision } = usePlan();
  const [opened] = useState(revision);
  const change = useChangePlan({ inline: true, refetch: "plans" });
  const [typed, setTyped] = useState(original);
  const edit = (changes: Partial<Pin>): void => setTyped({ ...typed, name: undefined, ...changes });
  const pin = useMemo(() => (takesOnlyMax(typed) ? { ...typed, min: undefined } : typed), [typed]);
  const preview = useMemo(() => openProblem(applyOperations(plan.problem, [put("pins", pin)])), [plan, pin]);
  const info = preview.ok ? preview.value.pins.find(({ id }) => id === pin.id) : undefined;
  const bounded = pin.min !== undefined || pin.max !== undefined;
  const base = change.error?.data?.code === "CONFLICT" ? revision : opened;
  const exists = plan.pins.some(({ id }) => id === pin.id);

  const bound = (end: "min" | "max"): ReactNode => (
    <Field label={end === "min" ? "At least" : "At most"} className="flex-1">
      <Input
        type="number"
        min={0}
        step="any"
        placeholder="No bound"
        value={typed[end] ?? ""}
        onChange={({ target }) => edit({ [end]: target.value === "" ? undefined : Number(target.value) })}
      />
    </Field>
  );
  const footer = (
    <>
      {exists && (
        <Button
          variant="danger"
          className="mr-auto"
          onClick={() => change.mutate({ base, operations: [remove("pins", pin.id)] }, { onSuccess: onClose })}
        >
          Remove
        </Button>
      )}
      <Button type="submit" form="pin" variant="primary" busy={change.isPending} disabled={!bounded || !preview.ok}>
        Save pin
      </Button>
    </>
  );
  const kinds: { value: Pin["of"]; label: string }[] = [
    { value: "each", label: `Each ${plan.words.person.one}` },
    { value: "total", label: "Total" },
    { value: "spread", label: "Spread" },
  ];
  if (metric.better === "even" || original.of === "imbalance") kinds.push({ value: "imbalance", label: "Imbalance" });
  return (
    <Dialog title={`Pin: ${metric.name}`} onClose={onClose} footer={footer}>
      <form
        id="pin"
        className="flex flex-col gap-4"
        onSubmit={(event) => {
          event.preventDefault();
          change.mutate({ base, operations: [put("pins", pin)] }, { onSuccess: onClose });
        }}
      >
        {metric.people && (
          <Segmented label="What is bounded" value={pin.of} options={kinds} onChange={(of) => edit({ of })} />
        )}
        {metric.people && <WhoPicker people={metric.people} pin={pin} original={original} onChange={edit} />}
        <div className="flex gap-3">
          {!takesOnlyMax(pin) && bound("min")}
          {bound("max")}
        </div>
        {pin.of === "spread" && (
          <p className="text-xs text-muted">
            The highest less the lowest, among those with the same number of working days and the same part of full
            time.
          </p>
        )}
        {pin.of === "imbalance" && <p className="text-xs text-muted">{IMBALANCE}</p>}
      </form>
      <div aria-live="polite" className="flex min-h-9 flex-col gap-1">
        {!preview.ok && (
          <p className="text-danger">
            {capital(preview.faults[0]!.says.replace(/\bmin\b/, "“at least”").replace(/\bmax\b/, "“at most”"))}
          </p>
        )}
        {preview.ok && info && bounded && (
          <>
            <p className="font-medium">{info.says}</p>
            <PinNote
              plan={preview.value}
              report={report}
              info={info}
              reach={reach}
              otherwise="This draft already keeps it."
            />
          </>
        )}
      </div>
      <ErrorNote error={change.error} />
    </Dialog>
  );
}

type Whom = Pick<Pin, "who" | "group">;

function WhoPicker({
  people: ids,
  pin,
  original,
  onChange,
}: {
  people: string[];
  pin: Pin;
  original: Pin;
  onChange(whom: Whom): void;
}): ReactNode {
  const { grid, words } = usePlan().plan;
  const people = grid.people.filter(({ id }) => ids.includes(id));
  const groups = [...new Set(people.map(({ group }) => group))].sort((a, b) => b - a);
  const options: (Whom & { label: string })[] = [
    { label: `All ${words.person.many}` },
    ...(groups.length > 1 ? groups.map((group) => ({ group, label: `Those with ${group} working days` })) : []),
    ...[...new Set(people.flatMap(({ tags }) => tags))].map((tag) => ({
      who: [tag],
      label: `${capital(tag)} ${words.person.many}`,
    })),
    ...people.map(({ id, name }) => ({ who: [id], label: name })),
  ];
  const same = (a: Whom, b: Whom): boolean => a.group === b.group && (a.who ?? []).join() === (b.who ?? []).join();
  if (!options.some((option) => same(option, original)))
    options.push({ who: original.who, group: original.group, label: "The same people as before" });
  return (
    <Field label="For">
      <Select
        value={options.findIndex((option) => same(option, pin))}
        onChange={({ target }) => {
          const { who, group } = options[Number(target.value)]!;
          onChange({ who, group });
        }}
      >
        {options.map(({ label }, index) => (
          <option key={index} value={index}>
            {label}
          </option>
        ))}
      </Select>
    </Field>
  );
}
