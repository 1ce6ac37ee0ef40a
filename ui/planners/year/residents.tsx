"use client";
import { useQuery } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import { unusedId } from "@/plans/month/setup/history";
import { levelIn, levelTags, trainingOf, type Training } from "@/plans/month/setup/training";
import { freshId } from "@/plans/operations";
import { WEEKDAY_NAMES, WEEKDAYS } from "@/plans/shared/dates";
import type { YearPerson } from "@/plans/year";
import { withoutNames } from "@/plans/year/setup/names";
import { Checkbox, Field, Select } from "../../kit";
import { usePlan } from "../../plan/plan-context";
import { PlanPeople } from "../../roster/plan-people";
import { EditDialog, FieldRow, TagsField, type Editing } from "../../setup";
import { useTRPC } from "../../shell/api";
import { useProgram } from "../../shell/program";
import { EarlierBlocks } from "./earlier-blocks";
import { personFromRoster } from "./new-year";
import { including, useYear } from "./use-year";

const LEVELS = [1, 2, 3, 4, 5, 6, 7];

function details(person: YearPerson): string {
  const { program, groups } = trainingOf(person);
  const level = levelIn(person.tags);
  const clinic = person.clinic?.map((day) => `clinic on ${WEEKDAY_NAMES[WEEKDAYS.indexOf(day)]}s`) ?? [];
  return [level && `PGY-${level}`, program, ...groups, ...clinic, person.email].filter(Boolean).join(" · ");
}

export function Residents(): ReactNode {
  const { year, to } = useYear();
  const [picking, setPicking] = useState(false);
  return (
    <>
      <PlanPeople<YearPerson>
        title="Residents"
        noun="resident"
        empty="Import a spreadsheet of residents, or add them here."
        items={year.people ?? []}
        row={(person) => (
          <div className="flex flex-wrap items-baseline gap-x-3">
            {person.name || person.id}
            <span className="text-xs text-muted">{details(person)}</span>
          </div>
        )}
        starters={[
          { label: "New resident", make: () => ({ id: freshId("resident"), tags: levelTags(1) }) },
          { label: "From the roster", open: () => setPicking(true) },
        ]}
        form={(editing) => <ResidentForm {...editing} />}
        saving={(person) => to({ ...year, people: including(year.people, person) })}
        removing={({ id }) => to(withoutNames(year, "people", [id]))}
      />
      {picking && <FromRoster onClose={() => setPicking(false)} />}
    </>
  );
}

function ResidentForm({ value, change, locked }: Editing<YearPerson> & { locked: boolean }): ReactNode {
  const { year } = useYear();
  const { program, groups, level } = trainingOf(value);
  const own = program ? [program, ...groups] : [];
  const known = (year.people ?? [])
    .map(trainingOf)
    .flatMap((each) => (each.program ? [each.program, ...each.groups] : []));
  const tag = (fields: Partial<Pick<Training, "groups" | "level">>): void =>
    change({ tags: [...(fields.groups ?? own), ...(fields.level ?? level)] });
  return (
    <>
      <FieldRow>
        <Field label="Level">
          <Select
            disabled={locked}
            value={levelIn(value.tags) ?? ""}
            onChange={({ target }) => tag({ level: target.value ? levelTags(Number(target.value)) : [] })}
          >
            <option value="">Not given</option>
            {LEVELS.map((each) => (
              <option key={each} value={each}>
                PGY-{each}
              </option>
            ))}
          </Select>
        </Field>
        <Field label="Clinic day" hint="Their months take it from here">
          <Select
            value={value.clinic?.[0] ?? ""}
            onChange={({ target }) =>
              change({ clinic: target.value ? WEEKDAYS.filter((day) => day === target.value) : undefined })
            }
          >
            <option value="">None</option>
            {WEEKDAYS.map((day, index) => (
              <option key={day} value={day}>
                {WEEKDAY_NAMES[index]}
              </option>
            ))}
          </Select>
        </Field>
      </FieldRow>
      <TagsField label="Program and groups" known={known} value={own} onChange={(tags = []) => tag({ groups: tags })} />
      <EarlierBlocks value={value.done} onChange={(done) => change({ done })} />
    </>
  );
}

function FromRoster({ onClose }: { onClose(): void }): ReactNode {
  const { year, to } = useYear();
  const present = new Set(Object.values(usePlan().roster));
  const { data } = useQuery(useTRPC().months.roster.queryOptions({ programId: useProgram().programId }));
  const absent = data?.filter(({ id }) => !present.has(id)).map(personFromRoster) ?? [];
  return (
    <EditDialog<{ ids: string[] }>
      title="Add from the roster"
      saveLabel="Add"
      initial={{ ids: [] }}
      operations={({ ids }) =>
        to({
          ...year,
          people: [
            ...(year.people ?? []),
            ...absent
              .filter(({ id }) => ids.includes(id))
              .map((person) => ({ ...person, id: unusedId(person.id, year.people ?? []) })),
          ],
        })
      }
      missing={({ ids }) => !ids.length && "Tick someone to add."}
      onClose={onClose}
    >
      {({ value: { ids }, change }) => (
        <div className="grid gap-1 sm:grid-cols-2">
          {data && !absent.length && <p className="text-muted">Everyone on the roster is in this year already.</p>}
          {absent.map(({ id, name }) => (
            <Checkbox
              key={id}
              label={name}
              checked={ids.includes(id)}
              onChange={({ target }) =>
                change({ ids: target.checked ? [...ids, id] : ids.filter((other) => other !== id) })
              }
            />
          ))}
        </div>
      )}
    </EditDialog>
  );
}
