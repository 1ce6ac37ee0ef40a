"use client";
import type { ReactNode } from "react";
import { freshId } from "@/plans/operations";
import type { Surgeon } from "@/plans/rooms";
import { withoutSurgeons } from "@/plans/rooms/setup/names";
import { termsOf, withTerms, type Terms } from "@/plans/rooms/setup/terms";
import { Badge, Chip } from "../../../kit";
import { PlanPeople } from "../../../roster/plan-people";
import { TagsField } from "../../../setup";
import { useRooms } from "../use-rooms";
import { SwitchesTable, TermsTable } from "./terms-table";

type Edited = Surgeon & { terms: ReadonlyMap<string, Terms> };

export function Surgeons(): ReactNode {
  const { plan, problem, leadingTo } = useRooms();
  const { people = [] } = problem;
  const expertises = [...new Set(people.flatMap(({ tags = [] }) => tags))];
  return (
    <PlanPeople<Edited>
      title="Surgeons"
      description="Each with the room types they use, and their half-days there in the four weeks."
      noun="surgeon"
      size="lg"
      empty="Add the first surgeon, or import them all from a spreadsheet."
      items={people.map((surgeon) => ({ ...surgeon, terms: termsOf(problem, surgeon) }))}
      starters={[{ label: "New surgeon", make: () => ({ id: freshId("surgeon"), terms: new Map() }) }]}
      saving={({ terms, ...surgeon }) => leadingTo(withTerms(problem, surgeon, terms))}
      removing={({ id }) => leadingTo(withoutSurgeons(problem, [id]))}
      row={({ id, name, tags = [], terms }) => (
        <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
          <p className="w-64">
            <span className="font-medium">{name || id}</span> <span className="text-muted">{tags.join(", ")}</span>
          </p>
          <div className="flex flex-1 basis-64 flex-wrap gap-1">
            {plan.grid.choices
              .filter((choice) => terms.has(choice.id))
              .map((choice) => (
                <Chip key={choice.id} choice={choice} className="font-normal!">
                  {choice.name} {range(terms.get(choice.id)!)}
                </Chip>
              ))}
            {!terms.size && <Badge mood="warn">No room types yet</Badge>}
          </div>
        </div>
      )}
      form={({ value, change }) => (
        <>
          <TagsField label="Expertise" known={expertises} value={value.tags} onChange={(tags) => change({ tags })} />
          <TermsTable value={value.terms} onChange={(terms) => change({ terms })} />
          <SwitchesTable value={value.terms} onChange={(terms) => change({ terms })} />
        </>
      )}
    />
  );
}

function range({ halfDays: { min, max } = {} }: Terms): string {
  if (max === undefined) return min ? `${min}+` : "";
  return (min ?? 0) === max ? String(max) : `${min ?? 0}–${max}`;
}
