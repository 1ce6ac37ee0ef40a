"use client";
import type { ReactNode } from "react";
import { freshId } from "@/plans/operations";
import type { Selector } from "@/plans/problem";
import { byId } from "@/plans/shared/lists";
import { bounds, counted } from "@/plans/shared/words";
import type { Service, YearProblem } from "@/plans/year";
import { withoutNames } from "@/plans/year/setup/names";
import { plainRule, withBounds, type Subject } from "@/plans/year/setup/plain-rules";
import { Checkbox, Chip } from "../../kit";
import {
  ChoiceBlank,
  ListEditor,
  NumberBlank,
  Sentence,
  TagsField,
  TextField,
  type Bounds,
  type Editing,
} from "../../setup";
import { including, useYear } from "./use-year";

/** The numbers that nearly every service has. Each is a rule, and is also listed with the rules. */
const LIMITS: { label: string; kind: Subject["kind"]; who?: Selector }[] = [
  { label: "Blocks for each resident", kind: "count" },
  { label: "Residents in each block", kind: "cover" },
  { label: "Interns in each block", kind: "cover", who: ["pgy1"] },
  { label: "Seniors in each block", kind: "cover", who: ["senior"] },
];

type Edited = Service & { limits: Bounds[] };

const limitsOf = (year: YearProblem, id: string): Bounds[] =>
  LIMITS.map((subject) => {
    const { min, max } = plainRule(year, { ...subject, services: [id] }) ?? {};
    return { min, max };
  });

function details({ length = 1, away, tags = [], limits: [blocks, team] }: Edited): string {
  const told = (limit: Bounds | undefined, what: string): string | false =>
    (limit?.min ?? limit?.max) !== undefined && `${bounds(limit?.min, limit?.max)} ${what}`;
  const stints = length > 1 && `stints of ${counted(length, "block")}`;
  return [
    stints,
    ...tags,
    told(blocks, "a year for each resident"),
    told(team, "on it in each block"),
    away && `${away} on leave at once`,
  ]
    .filter(Boolean)
    .join(" · ");
}

export function Services(): ReactNode {
  const { plan, year, to } = useYear();
  const choices = byId(plan.grid.choices);
  return (
    <ListEditor<Edited>
      list="services"
      title="Services"
      description="Everyone is on exactly one in each block, so vacation and electives are services too."
      noun="service"
      empty="Import a spreadsheet of services, or add them here."
      items={(year.services ?? []).map((service) => ({ ...service, limits: limitsOf(year, service.id) }))}
      nameOf={({ id, name }) => name || id}
      lead={({ id }) => <Chip className="w-12" choice={choices.get(id)!} />}
      row={(service) => (
        <div className="flex flex-wrap items-baseline gap-x-3">
          {service.name || service.id}
          <span className="text-xs text-muted">{details(service)}</span>
        </div>
      )}
      starters={[{ label: "New service", make: () => ({ id: freshId("service"), limits: LIMITS.map(() => ({})) }) }]}
      form={(editing) => <ServiceForm {...editing} />}
      missing={({ id, name }) => !name?.trim() && !choices.has(id) && "Give the service a name."}
      saving={({ limits, ...service }) =>
        to(
          limits.reduce<YearProblem>(
            (changed, { min, max }, index) =>
              withBounds(changed, { ...LIMITS[index]!, services: [service.id] }, min, max),
            { ...year, services: including(year.services, service) },
          ),
        )
      }
      removing={({ id }) => to(withoutNames(year, "services", [id]))}
    />
  );
}

function ServiceForm({ value, change, isNew }: Editing<Edited> & { isNew: boolean }): ReactNode {
  const { year } = useYear();
  const { blocksPerMonth = 1 } = year;
  const { length = 1, startEvery = 1, limits } = value;
  const starts = [...new Set([1, blocksPerMonth, length, startEvery])].map((every) => ({
    value: every,
    label:
      every === 1 ? "in any block" : every === blocksPerMonth ? "at the start of a month" : `every ${every} blocks`,
  }));
  const known = ["hard", ...(year.services ?? []).flatMap(({ tags }) => tags ?? [])];
  return (
    <>
      <TextField
        label="Name"
        placeholder={isNew ? undefined : value.id}
        value={value.name}
        onChange={(name) => change({ name })}
      />
      <Sentence>
        A stint lasts
        <NumberBlank
          whole
          label="Blocks in a stint"
          value={"length" in value ? value.length : 1}
          onChange={(blocks) => change({ length: blocks })}
        />
        {length === 1 ? "block" : "blocks"} and can start
        <ChoiceBlank
          label="When it can start"
          value={startEvery}
          options={starts}
          onChange={(every) => change({ startEvery: every > 1 ? every : undefined })}
        />
      </Sentence>
      {length > 1 && (
        <Checkbox
          label="The year's start or end may cut a stint short"
          checked={value.cutAtEnds ?? false}
          onChange={({ target }) => change({ cutAtEnds: target.checked || undefined })}
        />
      )}
      {!value.leave && (
        <Sentence>
          It can spare
          <NumberBlank
            whole
            label="Residents on leave at once"
            value={"away" in value ? value.away : 0}
            onChange={(away) => change({ away })}
          />
          at a time for days of leave
        </Sentence>
      )}
      <TagsField label="Groups" known={known} value={value.tags} onChange={(tags) => change({ tags })} />
      <div className="grid grid-cols-[1fr_auto_auto] items-center gap-x-3 gap-y-2 rounded-lg bg-sunken p-3">
        <span className="text-xs text-muted">Leave a box empty for no limit</span>
        <span className="text-xs font-medium">At least</span>
        <span className="text-xs font-medium">At most</span>
        {LIMITS.map(({ label }, index) => (
          <div key={label} className="contents">
            {label}
            {(["min", "max"] as const).map((bound) => (
              <NumberBlank
                whole
                key={bound}
                label={`${label}, ${bound === "min" ? "at least" : "at most"}`}
                value={limits[index]?.[bound]}
                onChange={(amount) => change({ limits: limits.with(index, { ...limits[index], [bound]: amount }) })}
              />
            ))}
          </div>
        ))}
      </div>
    </>
  );
}
