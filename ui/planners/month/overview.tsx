"use client";
import { Pencil } from "lucide-react";
import { useId, useState, type ReactNode } from "react";
import type { Month } from "@/plans/month";
import { dateRange } from "@/plans/shared/dates";
import { sumOf } from "@/plans/shared/lists";
import { counted, figure } from "@/plans/shared/words";
import { Button, Card, EmptyState, Notice } from "../../kit";
import { EditDialog, FieldRow, showSection, TextField } from "../../setup";
import { ImportButton } from "../../sheets/import-button";
import { RosterFromYear } from "../year/month-link";
import { DatesFields } from "./blanks";
import { SuggestedPins } from "./metrics";
import { SupplyTable } from "./supply-table";
import { supplyFor, useMonth } from "./use-month";

export function Overview(): ReactNode {
  const { month, residents } = useMonth();
  const [editing, setEditing] = useState(false);
  const edit = (
    <Button icon={Pencil} onClick={() => setEditing(true)}>
      Name and dates
    </Button>
  );
  const about = `${dateRange(month.from, month.to)}, ${month.to.slice(0, 4)}. Times are those of ${zoneName(month.timeZone)}.`;
  return (
    <>
      {residents.length && month.shifts?.length ? (
        <Card title="Demand against supply" description={about} actions={edit}>
          <Outlook />
        </Card>
      ) : (
        <Card title="Getting started" description={about} actions={edit}>
          <NextStep />
        </Card>
      )}
      {!residents.length && <RosterFromYear />}
      <SuggestedPins />
      {editing && <BasicsDialog onClose={() => setEditing(false)} />}
    </>
  );
}

const zoneName = (zone: string): string => zone.split("/").at(-1)!.replaceAll("_", " ");

function NextStep(): ReactNode {
  return useMonth().residents.length ? (
    <EmptyState title="Next, add the shifts" description="Give each its hours, and how many residents work it.">
      <Button variant="primary" onClick={() => showSection("shifts")}>
        Add shifts
      </Button>
    </EmptyState>
  ) : (
    <EmptyState
      title="First, add the residents"
      description="Use the spreadsheet you already have: a workbook, a CSV file or pasted cells. You check how it was read before anything is saved."
    >
      <ImportButton />
      <Button onClick={() => showSection("residents")}>Add them by hand</Button>
    </EmptyState>
  );
}

function Outlook(): ReactNode {
  const { plan, residents } = useMonth();
  const { dates, warnings } = supplyFor(plan);
  const demand = sumOf(dates.map((date) => date.demand));
  const doubts = warnings.filter(({ certain }) => !certain);
  return (
    <>
      <SupplyTable />
      {doubts.map(({ says }) => (
        <Notice key={says} mood="warn">
          {says}
        </Notice>
      ))}
      {!warnings.length && (
        <Notice mood="good">
          {counted(demand, "shift")} must be staffed by {counted(residents.length, "resident")}: about{" "}
          {figure(Math.round(demand / residents.length))} each. Nothing is plainly impossible, so go on to a draft.
        </Notice>
      )}
    </>
  );
}

function BasicsDialog({ onClose }: { onClose(): void }): ReactNode {
  const { month, becoming } = useMonth();
  const zones = useId();
  const { name, from, to, timeZone } = month;
  return (
    <EditDialog<Pick<Month, "name" | "from" | "to" | "timeZone">>
      title="Name and dates"
      description="Residents' own dates, and the dates in rules, stay as they are. To move everything on, use Next month."
      initial={{ name, from, to, timeZone }}
      operations={(basics) => becoming({ ...month, ...basics })}
      onClose={onClose}
    >
      {({ value, change }) => (
        <>
          <TextField label="Name" value={value.name} onChange={(name) => change({ name })} />
          <FieldRow>
            <DatesFields value={value} onChange={change} />
            <TextField
              label="Time zone"
              list={zones}
              value={value.timeZone}
              onChange={(timeZone = "") => change({ timeZone })}
            />
          </FieldRow>
          <datalist id={zones}>
            {Intl.supportedValuesOf("timeZone").map((zone) => (
              <option key={zone} value={zone} />
            ))}
          </datalist>
        </>
      )}
    </EditDialog>
  );
}
