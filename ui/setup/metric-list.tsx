"use client";
import type { ReactNode } from "react";
import { remove } from "@/plans/operations";
import type { Better } from "@/plans/problem";
import { Badge } from "../kit";
import { usePlan } from "../plan/plan-context";
import { ChoiceBlank, Sentence, TextField } from "./blanks";
import type { Editing } from "./edit-dialog";
import { ListEditor, type ListEditorProps } from "./list-editor";

interface Metric {
  id: string;
  name?: string;
  better: Better;
}

const AIMS: { value: Better; label: string }[] = [
  { value: "even", label: "shared evenly" },
  { value: "low", label: "as low as possible" },
  { value: "high", label: "as high as possible" },
];

interface MetricListProps<M> extends Pick<ListEditorProps<M>, "items" | "starters" | "missing"> {
  /** The metric's words and blanks, to go inside a `Sentence`. */
  sentence(editing: Editing<M>): ReactNode;
  /** What it counts, in a line. */
  describe(metric: M): string;
}

/** What drafts are measured by. Removing a metric removes its pins. */
export function MetricList<M extends Metric>({ sentence, describe, missing, ...list }: MetricListProps<M>): ReactNode {
  const { plan } = usePlan();
  return (
    <ListEditor<M>
      {...list}
      list="metrics"
      title="Metrics"
      noun="metric"
      size="lg"
      description="Each draft is measured by these, and improved on them. You can pin a bound on any of them beside the draft."
      nameOf={({ id, name }) => name || id}
      missing={(metric) => unnamedMetric(metric) || missing?.(metric)}
      removing={({ id }) => [
        ...plan.pins.filter(({ pin }) => pin.metric === id).map((pin) => remove("pins", pin.id)),
        remove("metrics", id),
      ]}
      row={(metric) => (
        <>
          <div className="flex flex-wrap items-center gap-x-2">
            {metric.name || metric.id}
            <Badge>{AIMS.find(({ value }) => value === metric.better)?.label}</Badge>
          </div>
          <p className="text-xs text-muted">{describe(metric)}</p>
        </>
      )}
      form={(editing) => <MetricForm editing={editing}>{sentence(editing)}</MetricForm>}
    />
  );
}

export const unnamedMetric = ({ name }: Metric): string | false => !name?.trim() && "Give the metric a name.";

/** `children` are the metric's words and blanks. */
export function MetricForm<M extends Metric>({
  editing,
  children,
}: {
  editing: Editing<M>;
  children: ReactNode;
}): ReactNode {
  const change = editing.change as (fields: Partial<Metric>) => void;
  return (
    <>
      <TextField label="Name" value={editing.value.name} onChange={(name) => change({ name })} />
      <div className="rounded-lg bg-sunken p-3">
        <Sentence>{children}</Sentence>
      </div>
      <Sentence>
        It should be
        <ChoiceBlank
          label="Aim"
          value={editing.value.better}
          options={AIMS}
          onChange={(better) => change({ better })}
        />
      </Sentence>
    </>
  );
}
