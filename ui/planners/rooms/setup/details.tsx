"use client";
import { Pencil } from "lucide-react";
import { useState, type ReactNode } from "react";
import { DEFAULT_HOURS } from "@/plans/rooms/extras";
import { HALF_NAMES, HALVES } from "@/plans/rooms/half-days";
import { dateRange } from "@/plans/shared/dates";
import { capital } from "@/plans/shared/words";
import { Button, Card } from "../../../kit";
import { EditDialog, FieldRow, TextField } from "../../../setup";
import { useProgram } from "../../../shell/program";
import { useRooms } from "../use-rooms";

export function Details(): ReactNode {
  const { plan, problem, leadingTo } = useRooms();
  const program = useProgram();
  const [editing, setEditing] = useState(false);
  const { name, timeZone = program.timeZone } = problem;
  const hours = { am: problem.hours?.am ?? DEFAULT_HOURS.am, pm: problem.hours?.pm ?? DEFAULT_HOURS.pm };
  const facts = [
    ["Name", name ?? "None"],
    ["Four weeks", dateRange(problem.from, plan.grid.periods.at(-1)!.to)],
    ...HALVES.map((half) => [`${capital(HALF_NAMES[half])}s`, hours[half].join(" to ")]),
    ["Time zone", timeZone.replaceAll("_", " ")],
  ];
  return (
    <Card
      title="Name and hours"
      description="Surgeons see these hours on their own pages and in their calendars."
      actions={
        <Button icon={Pencil} onClick={() => setEditing(true)}>
          Edit
        </Button>
      }
    >
      <dl className="grid grid-cols-[auto_1fr] gap-x-6 gap-y-2">
        {facts.map(([term, fact]) => (
          <div key={term} className="contents">
            <dt className="text-muted">{term}</dt>
            <dd>{fact}</dd>
          </div>
        ))}
      </dl>
      {editing && (
        <EditDialog
          title="Name and hours"
          initial={{ name, timeZone, hours }}
          operations={(value) => leadingTo({ ...problem, ...value })}
          onClose={() => setEditing(false)}
        >
          {({ value, change }) => (
            <>
              <FieldRow>
                <TextField label="Name" value={value.name} onChange={(name) => change({ name })} />
                <TextField
                  label="Time zone"
                  hint="Such as America/Denver"
                  value={value.timeZone}
                  onChange={(timeZone = "") => change({ timeZone })}
                />
              </FieldRow>
              <FieldRow>
                {HALVES.flatMap((half) =>
                  ["starts", "ends"].map((edge, index) => (
                    <TextField
                      key={half + edge}
                      type="time"
                      label={`${capital(HALF_NAMES[half])} ${edge}`}
                      value={value.hours[half][index]}
                      onChange={(clock = "") =>
                        change({ hours: { ...value.hours, [half]: value.hours[half].with(index, clock) } })
                      }
                    />
                  )),
                )}
              </FieldRow>
            </>
          )}
        </EditDialog>
      )}
    </Card>
  );
}
