"use client";
import type { ReactNode } from "react";
import type { Month } from "@/plans/month";
import { daySetNames } from "@/plans/month/day-sets";
import { withoutNames } from "@/plans/month/setup/references";
import type { Selector } from "@/plans/problem";
import { describeDays } from "@/plans/shared/days";
import { capital, counted } from "@/plans/shared/words";
import { DaysBlank, ListEditor, Sentence, TextField, type Editing } from "../../setup";
import { useMonth } from "./use-month";

interface DaySet {
  /** Its name once saved, and empty before. */
  id: string;
  name: string;
  days: Selector;
  /** For those who have their own, by person. */
  own: [person: string, days: Selector][];
}

const own = (sets: Month["days"], name: string): Selector | undefined =>
  sets && Object.hasOwn(sets, name) ? sets[name] : undefined;

const setsOf = (month: Month): DaySet[] =>
  daySetNames(month).map((name) => ({
    id: name,
    name,
    days: own(month.days, name) ?? [],
    own: (month.people ?? []).flatMap(({ id, days }): DaySet["own"] =>
      own(days, name) ? [[id, own(days, name)!]] : [],
    ),
  }));

const nameOf = (set: DaySet): string => set.id || set.name.trim().toLowerCase();

function withSet(month: Month, set: DaySet): Month {
  const name = nameOf(set);
  const theirs = new Map(set.own);
  const people = month.people?.map((person) => {
    const others = Object.entries(person.days ?? {}).filter(([other]) => other !== name);
    const sets = theirs.has(person.id) ? [...others, [name, theirs.get(person.id)!] as const] : others;
    return { ...person, days: sets.length ? Object.fromEntries(sets) : undefined };
  });
  return { ...month, people, days: { ...month.days, [name]: set.days } };
}

export function NamedDays(): ReactNode {
  const { month, becoming } = useMonth();
  const sets = setsOf(month);
  return (
    <ListEditor<DaySet>
      list="days"
      title="Named days"
      noun="set of days"
      description="Holidays, clinic days and the like. Rules, shifts and metrics can name them."
      empty="Name some days, such as this month's holidays."
      items={sets}
      nameOf={({ name }) => name}
      starters={[{ label: "New set of days", make: () => ({ id: "", name: "", days: [], own: [] }) }]}
      missing={(set) =>
        !nameOf(set)
          ? "Give the days a name."
          : !set.id && sets.some(({ id }) => id === nameOf(set)) && "That name is taken."
      }
      saving={(set) => becoming(withSet(month, set))}
      removing={({ id }) => becoming(withoutNames(month, { days: [id] }))}
      form={(editing) => <SetForm {...editing} />}
      row={({ name, days, own }) => (
        <div className="grid gap-x-3 lg:grid-cols-[1fr_4fr]">
          <span className="font-medium">{capital(name)}</span>
          <span className="text-muted">
            {[describeDays(days).replace(/^on /, ""), own.length && `${counted(own.length, "resident")} with their own`]
              .filter(Boolean)
              .join("; ") || "None this month"}
          </span>
        </div>
      )}
    />
  );
}

function SetForm({ value, change }: Editing<DaySet>): ReactNode {
  const { residents } = useMonth();
  const theirs = new Map(value.own);
  const setOwn = (person: string, days: Selector | undefined): void => {
    const others = value.own.filter(([other]) => other !== person);
    change({ own: days ? [...others, [person, days]] : others });
  };
  return (
    <>
      {!value.id && (
        <TextField
          label="Name"
          placeholder="Such as exam"
          value={value.name}
          onChange={(name = "") => change({ name })}
        />
      )}
      <Sentence>
        {capital(value.id || "These")} days are
        <DaysBlank
          everything={value.days.length ? "all days" : "none"}
          value={value.days}
          onChange={(days = []) => change({ days })}
        />
      </Sentence>
      <details open={value.own.length > 0 || undefined}>
        <summary className="font-medium">Different for some residents</summary>
        <div className="mt-2 grid gap-x-6 gap-y-1.5 sm:grid-cols-2">
          {residents.map(({ id, name = id }) => (
            <div key={id} className="flex items-center justify-between gap-2">
              {name}
              <DaysBlank
                label={name}
                everything="as above"
                value={theirs.get(id)}
                onChange={(days) => setOwn(id, days)}
              />
            </div>
          ))}
        </div>
      </details>
    </>
  );
}
