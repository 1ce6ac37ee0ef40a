"use client";
import { useId, type ReactNode } from "react";
import type { MonthPerson } from "@/plans/month";
import { rotationsOf } from "@/plans/month/setup/month-dates";
import { levelIn, levelTags, trainingOf, type Training } from "@/plans/month/setup/training";
import { WEEKDAY_NAMES, WEEKDAYS } from "@/plans/shared/dates";
import { describeDays } from "@/plans/shared/days";
import { indexes } from "@/plans/shared/lists";
import { capital, round } from "@/plans/shared/words";
import { Field, Input, Options, Select } from "../../kit";
import { FieldRow, TagsField, TextField, type Editing } from "../../setup";
import { DatesFields } from "./blanks";
import { SiteField } from "./site-field";
import { useMonth } from "./use-month";

/** A person with their tags told apart, as the form edits them. */
export type Resident = MonthPerson & Training;

const LEVELS = indexes(7).map((at) => levelTags(at + 1));
export const levelName = (tags: string[]): string => (levelIn(tags) ? `PGY-${levelIn(tags)}` : capital(tags[0] ?? ""));
export const percentOf = (share: number): number => round(share * 100);
export const clinicName = (days: string[] | undefined): string => describeDays(days).replace(/^on /, "");

/** One of `options`, each a list of names. A value that is none of them is offered too. */
function ListSelect(props: {
  label: string;
  value: string[];
  options: string[][];
  disabled?: boolean;
  nameOf(option: string[]): string;
  onChange(value: string[]): void;
}): ReactNode {
  const key = (list: string[]): string => list.toSorted().join();
  const options = new Map([[], ...props.options, props.value].map((option) => [key(option), option]));
  return (
    <Field label={props.label}>
      <Select
        disabled={props.disabled}
        value={key(props.value)}
        onChange={({ target }) => props.onChange(options.get(target.value) ?? [])}
      >
        {[...options].map(([value, option]) => (
          <option key={value} value={value}>
            {props.nameOf(option) || "None"}
          </option>
        ))}
      </Select>
    </Field>
  );
}

export function ResidentForm({ value, change, locked }: Editing<Resident> & { locked: boolean }): ReactNode {
  const { month, residents } = useMonth();
  const programList = useId();
  const trainings = residents.map(trainingOf);
  const rotations = rotationsOf(month);
  const dates = { from: value.from ?? month.from, to: value.to ?? month.to };
  const rotation = rotations.find(({ from, to }) => from === dates.from && to === dates.to);

  function setLevel(level: string[]): void {
    // Interns change over a few days before everyone else, where the month has such days.
    const [full, intern] = ["full", "intern"].map((id) => rotations.find((each) => each.id === id));
    const [from, to] = level.includes("intern") ? [full, intern] : [intern, full];
    change({ level, ...(rotation === from && from && to && { from: to.from, to: to.to }) });
  }
  function setClinic(clinic: string[]): void {
    const others = Object.entries(value.days ?? {}).filter(([name]) => name !== "clinic");
    const sets = clinic.length ? [["clinic", clinic] as const, ...others] : others;
    change({ days: sets.length ? Object.fromEntries(sets) : undefined });
  }

  return (
    <>
      <FieldRow>
        <TextField
          label="Program"
          placeholder="Such as peds"
          list={programList}
          value={value.program}
          onChange={(program) => change({ program })}
        />
        <ListSelect
          label="Level"
          disabled={locked}
          value={value.level}
          options={LEVELS}
          nameOf={levelName}
          onChange={setLevel}
        />
        <ListSelect
          label="Clinic day"
          value={value.days?.clinic ?? []}
          options={WEEKDAYS.slice(0, 5).map((day) => [day])}
          nameOf={(days) => WEEKDAY_NAMES[WEEKDAYS.findIndex((day) => day === days.join())] ?? clinicName(days)}
          onChange={setClinic}
        />
      </FieldRow>
      <datalist id={programList}>
        {[...new Set(trainings.map(({ program }) => program))].map(
          (program) => program && <option key={program} value={program} />,
        )}
      </datalist>
      <FieldRow>
        <Field label="Rotation" className="basis-56!">
          <Select
            value={rotation?.id ?? ""}
            onChange={({ target }) => {
              const chosen = rotations.find(({ id }) => id === target.value);
              if (chosen) change({ from: chosen.from, to: chosen.to });
            }}
          >
            {!rotation && <option value="">Other dates</option>}
            <Options items={rotations} />
          </Select>
        </Field>
        <DatesFields value={dates} onChange={change} />
      </FieldRow>
      <FieldRow>
        <Field label="Percent of full time" hint="Their share of the work is in proportion.">
          <Input
            type="number"
            min={1}
            step="any"
            placeholder="100"
            value={value.share === undefined ? "" : percentOf(value.share)}
            onChange={({ target }) => change({ share: target.value ? round(target.valueAsNumber / 100) : undefined })}
          />
        </Field>
        <SiteField value={value.site} onChange={(site) => change({ site })} />
      </FieldRow>
      <TagsField
        label="Other groups that rules can name"
        known={trainings.flatMap(({ groups }) => groups)}
        value={value.groups}
        onChange={(groups = []) => change({ groups })}
      />
    </>
  );
}
