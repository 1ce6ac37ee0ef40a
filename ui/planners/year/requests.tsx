"use client";
import type { ReactNode } from "react";
import { freshId } from "@/plans/operations";
import type { RequestStatus } from "@/plans/problem";
import type { YearRequest } from "@/plans/year";
import { Badge, Field, Input, Notice } from "../../kit";
import { ChoiceBlank, FieldRow, ListEditor, Sentence, TextField, type Editing } from "../../setup";
import { OneOf, WhichBlocks, WhichServices } from "./blanks";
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
  const dates = { from: periods[0]!.from, to: periods.at(-1)!.to };
  return (
    <ListEditor<YearRequest>
      list="requests"
      title="Requests"
      description="Services that residents want, and days of leave. They can also ask on their own page."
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
          ? [
              {
                label: "A service in a block",
                hint: "Vacation in March",
                make: () => ({ id: freshId("request"), person, block, service }),
              },
              {
                label: "A service at some time",
                hint: "Cardiology, in any block",
                make: () => ({ id: freshId("request"), person, blocks: [], services: [choices[0]!.id] }),
              },
              {
                label: "Days of leave",
                hint: "A week away, on a service that allows it",
                make: () => ({ id: freshId("request"), person, leave: true, from: dates.from }),
              },
            ]
          : []
      }
      missing={({ leave, from, to = from }) =>
        !!leave &&
        (!from || !to
          ? "Give the first date."
          : (to < dates.from || from > dates.to) && "Those dates are outside this year.")
      }
      form={({ value, change }) => (
        <>
          <Sentence>
            <OneOf label="Resident" items={people} value={value.person} onChange={(id) => change({ person: id })} />
            asks for
            {value.leave ? " days of leave" : <Wanted value={value} change={change} />}
          </Sentence>
          {value.leave && <LeaveDates value={value} change={change} />}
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

type Fields = Pick<Editing<YearRequest>, "value" | "change">;

function Wanted({ value, change }: Fields): ReactNode {
  const { periods, choices } = useYear().plan.grid;
  return (
    <>
      {value.service ? (
        <OneOf label="Service" items={choices} value={value.service} onChange={(service) => change({ service })} />
      ) : (
        <WhichServices value={value.services} onChange={(services = []) => change({ services })} />
      )}
      {value.block ? "in" : "in at least one of"}
      {value.block ? (
        <OneOf label="Block" items={periods} value={value.block} onChange={(block) => change({ block })} />
      ) : (
        <WhichBlocks
          everything="the year's blocks"
          value={value.blocks}
          onChange={(blocks = []) => change({ blocks })}
        />
      )}
    </>
  );
}

function LeaveDates({ value, change }: Fields): ReactNode {
  const { services = [] } = useYear().year;
  return (
    <>
      <FieldRow>
        <Field label="First date">
          <Input
            type="date"
            value={value.from ?? ""}
            onChange={({ target }) => change({ from: target.value || undefined })}
          />
        </Field>
        <Field label="Last date" hint="Leave empty for one day">
          <Input
            type="date"
            min={value.from}
            value={value.to ?? ""}
            onChange={({ target }) => change({ to: target.value || undefined })}
          />
        </Field>
      </FieldRow>
      {!services.some(({ away }) => away) && (
        <Notice mood="warn" title="No service allows days of leave">
          Under Services, say how many residents each can spare at once.
        </Notice>
      )}
    </>
  );
}
