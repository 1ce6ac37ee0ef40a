"use client";
import type { ReactNode } from "react";
import { freshId } from "@/plans/operations";
import type { RequestStatus } from "@/plans/problem";
import type { YearRequest } from "@/plans/year";
import { Badge } from "../../kit";
import { ChoiceBlank, ListEditor, Sentence, TextField } from "../../setup";
import { OneOf } from "./blanks";
import { useYear } from "./use-year";

const STATUSES: { value: RequestStatus; label: string }[] = [
  { value: "open", label: "Grant it if possible" },
  { value: "granted", label: "Granted: it must hold" },
  { value: "denied", label: "Denied" },
];

export function Requests(): ReactNode {
  const { plan, year } = useYear();
  const { people, periods, choices } = plan.grid;
  const [person, block] = [people[0]?.id, periods[0]!.id];
  const service = (choices.find(({ name }) => /vacation/i.test(name)) ?? choices[0])?.id;
  return (
    <ListEditor<YearRequest>
      list="requests"
      title="Requests"
      description="Vacation and elective blocks. Residents can also ask for them on their own page."
      noun="request"
      empty={
        person && service ? "Import a spreadsheet of requests, or add them here." : "Add residents and services first."
      }
      items={year.requests ?? []}
      nameOf={({ id }) => plan.says(id)}
      row={({ id, status = "open", reason }) => (
        <div className="flex flex-wrap items-center gap-x-3">
          {plan.says(id)}
          {status !== "open" && <Badge mood={status === "granted" ? "good" : "neutral"}>{status}</Badge>}
          <span className="text-xs text-muted">{reason}</span>
        </div>
      )}
      starters={
        person && service
          ? [{ label: "New request", make: () => ({ id: freshId("request"), person, block, service }) }]
          : []
      }
      form={({ value, change }) => (
        <>
          <Sentence>
            <OneOf label="Resident" items={people} value={value.person} onChange={(id) => change({ person: id })} />
            asks for
            <OneOf label="Service" items={choices} value={value.service} onChange={(id) => change({ service: id })} />
            in
            <OneOf label="Block" items={periods} value={value.block} onChange={(id) => change({ block: id })} />
          </Sentence>
          <Sentence>
            <ChoiceBlank
              label="Decision"
              options={STATUSES}
              value={value.status ?? "open"}
              onChange={(status) => change({ status })}
            />
          </Sentence>
          <TextField
            label="Reason"
            hint="Only those who schedule can see it"
            value={value.reason}
            onChange={(reason) => change({ reason })}
          />
        </>
      )}
    />
  );
}
