"use client";
import { Pencil } from "lucide-react";
import { useState, type ReactNode } from "react";
import type { Month } from "@/plans/month";
import { set } from "@/plans/operations";
import { WEEKDAY_NAMES, WEEKDAYS } from "@/plans/shared/dates";
import { Button, Card, Checkbox, Input } from "../../kit";
import { ChoiceBlank, EditDialog, Sentence, type BlankProps } from "../../setup";
import { useMonth } from "./use-month";

const DAYS = WEEKDAYS.map((value, at): { value: string; label: string } => ({ value, label: WEEKDAY_NAMES[at]! }));
const BY_START = "Shifts that start on Saturday or Sunday";

/** "fri 17:00", taken apart. A clock field has no 24:00, so that is the next day's 00:00. */
function partsOf(time: string): { day: string; clock: string } {
  const [day = "", clock = ""] = time.split(" ");
  const next = DAYS[(DAYS.findIndex(({ value }) => value === day) + 1) % 7]!.value;
  return clock === "24:00" ? { day: next, clock: "00:00" } : { day, clock };
}

function timeName(time: string): string {
  const { day, clock } = partsOf(time);
  return `${DAYS.find(({ value }) => value === day)?.label} ${clock}`;
}

function TimeOfWeek({ label, value, onChange }: BlankProps<string>): ReactNode {
  const { day, clock } = partsOf(value);
  return (
    <span className="flex gap-1.5">
      <ChoiceBlank label={`${label} on`} value={day} options={DAYS} onChange={(next) => onChange(`${next} ${clock}`)} />
      <Input
        type="time"
        aria-label={`${label} at`}
        value={clock}
        onChange={({ target }) => onChange(`${day} ${target.value}`)}
      />
    </span>
  );
}

function missing({ weekend }: Pick<Month, "weekend">): string | false {
  if (weekend?.some((time) => !partsOf(time).clock)) return "Give both times.";
  return !!weekend && timeName(weekend[0]) === timeName(weekend[1]) && "The weekend must not end when it starts.";
}

export function Weekend(): ReactNode {
  const { weekend } = useMonth().month;
  const [editing, setEditing] = useState(false);
  return (
    <Card
      title="The weekend"
      description="What uses up a weekend, for the rules and metrics that count them."
      actions={
        <Button icon={Pencil} onClick={() => setEditing(true)}>
          Change the weekend
        </Button>
      }
    >
      <p>
        {weekend
          ? `Any work between ${timeName(weekend[0])} and ${timeName(weekend[1])}.`
          : `${BY_START}. A Friday night does not count.`}
      </p>
      {editing && (
        <EditDialog<Pick<Month, "weekend">>
          title="What uses up a weekend"
          initial={{ weekend }}
          operations={(value) => [set("weekend", value.weekend)]}
          missing={missing}
          onClose={() => setEditing(false)}
        >
          {({ value: { weekend: span }, change }) => (
            <>
              <Checkbox
                type="radio"
                name="weekend"
                label={BY_START}
                checked={!span}
                onChange={() => change({ weekend: undefined })}
              />
              <Checkbox
                type="radio"
                name="weekend"
                label="Any work between two times, so that a Friday night can count"
                checked={!!span}
                onChange={() => change({ weekend: weekend ?? ["fri 19:00", "mon 05:00"] })}
              />
              {span && (
                <Sentence>
                  From
                  <TimeOfWeek
                    label="Starts"
                    value={span[0]}
                    onChange={(start) => change({ weekend: [start, span[1]] })}
                  />
                  to
                  <TimeOfWeek label="Ends" value={span[1]} onChange={(end) => change({ weekend: [span[0], end] })} />
                </Sentence>
              )}
            </>
          )}
        </EditDialog>
      )}
    </Card>
  );
}
