"use client";
import { useMutation } from "@tanstack/react-query";
import { useId, type ReactNode } from "react";
import type { Month } from "@/plans/month";
import { findPerson } from "@/plans/month/setup/history";
import { freshId } from "@/plans/operations";
import { addDays, longDate } from "@/plans/shared/dates";
import { groupBy } from "@/plans/shared/lists";
import { Button, Card, Field, Notice, Options, Select } from "../../kit";
import { usePlan } from "../../plan/plan-context";
import { FieldRow, ListEditor, TextField, type Editing } from "../../setup";
import { useTRPC } from "../../shell/api";
import { useHistoryStatus } from "./notices";
import { useMonth } from "./use-month";

/** One settled shift, with its person by name. `id` is its place in the list. */
interface Settled {
  id: string;
  name: string;
  date: string;
  shift: string;
}

const ABOUT =
  "Shifts settled before this month. Rest and runs hold across the boundary, and they staff the dates that two months share.";

export function History(): ReactNode {
  const { planId } = usePlan();
  const { plan, month, becoming } = useMonth();
  const trpc = useTRPC();
  const status = useHistoryStatus();
  const take = useMutation(trpc.months.takeHistory.mutationOptions());
  const stop = useMutation(trpc.months.stopFollowing.mutationOptions());
  const names = new Map(month.people?.map(({ id, name }) => [id, name || id]));
  const shiftName = (id: string): string => plan.grid.choices.find((choice) => choice.id === id)?.name ?? id;
  const items = (month.history ?? [])
    .map(({ person, date, shift }, at): Settled => ({ id: String(at), name: names.get(person)!, date, shift }))
    .sort((a, b) => b.date.localeCompare(a.date));
  if (!status) return null;

  if (status.previous?.published) {
    const byHand = (
      <Button busy={stop.isPending} onClick={() => stop.mutate({ planId })}>
        Edit by hand instead
      </Button>
    );
    return (
      <Card
        flush
        title="Last month"
        description={`${ABOUT} They come from what is published for ${status.previous.name}.`}
        actions={byHand}
      >
        <dl className="divide-y">
          {[...groupBy(items, ({ date }) => date)].map(([date, worked]) => (
            <div key={date} className="grid gap-x-3 px-4 py-2 sm:grid-cols-[9rem_1fr]">
              <dt className="font-medium">{longDate(date)}</dt>
              <dd className="text-muted">
                {worked.map(({ name, shift }) => `${name} (${shiftName(shift)})`).join(", ")}
              </dd>
            </div>
          ))}
        </dl>
      </Card>
    );
  }

  const shift = month.shifts?.[0]?.id;
  return (
    <>
      {status.previous && (
        <Notice>
          {status.previous.name} is not published yet. Once it is, this month will offer its end as history.
        </Notice>
      )}
      {status.candidates.map(({ planId: previousId, name }) => (
        <Notice
          key={previousId}
          actions={
            <Button
              size="sm"
              busy={take.isPending}
              aria-label={`Use as history: ${name}`}
              onClick={() => take.mutate({ planId, previousId })}
            >
              Use as history
            </Button>
          }
        >
          {name} is published, and comes just before this month.
        </Notice>
      ))}
      <ListEditor<Settled>
        list="history"
        title="Last month"
        noun="settled shift"
        description={ABOUT}
        empty="A month made with Next month gets these by itself. For a first month, add the last few days by hand if they matter."
        items={items}
        nameOf={({ name, date, shift }) => `${name}, ${shiftName(shift)} on ${longDate(date)}`}
        row={({ name, date, shift }) => `${longDate(date)}: ${name}, ${shiftName(shift)}`}
        starters={
          shift
            ? [
                {
                  label: "Settled shift",
                  make: () => ({ id: freshId("past"), name: "", date: addDays(month.from, -1), shift }),
                },
              ]
            : []
        }
        missing={({ name }) => !name.trim() && "Say who worked it."}
        saving={(settled, was) => becoming(withSettled(month, settled, was))}
        removing={({ id }) => becoming({ ...month, history: month.history?.toSpliced(Number(id), 1) })}
        form={(editing) => <SettledForm {...editing} />}
      />
    </>
  );
}

/** A name that the month does not know becomes someone who appears only in history. */
function withSettled(month: Month, { id, name, date, shift }: Settled, was: Settled | undefined): Month {
  const { people = [], history = [] } = month;
  const stranger = { id: was ? `past-${people.length}-${id}` : id, name: name.trim(), scheduled: false };
  const known =
    was?.name === name
      ? history[Number(id)]?.person
      : (findPerson(people, stranger) ?? people.find((person) => person.id === name))?.id;
  const entry = { person: known ?? stranger.id, date, shift };
  return {
    ...month,
    people: known ? people : [...people, stranger],
    history: was ? history.toSpliced(Number(id), 1, entry) : [...history, entry],
  };
}

function SettledForm({ value, change }: Editing<Settled>): ReactNode {
  const { plan, month } = useMonth();
  const people = useId();
  return (
    <>
      <FieldRow>
        <TextField label="Who" list={people} value={value.name} onChange={(name = "") => change({ name })} />
        <TextField type="date" label="Date" value={value.date} onChange={(date = "") => change({ date })} />
        <Field label="Shift">
          <Select value={value.shift} onChange={({ target }) => change({ shift: target.value })}>
            <Options items={plan.grid.choices} />
          </Select>
        </Field>
      </FieldRow>
      <datalist id={people}>
        {month.people?.map(({ id, name }) => (
          <option key={id} value={name || id} />
        ))}
      </datalist>
    </>
  );
}
