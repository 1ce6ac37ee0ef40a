"use client";
import { CalendarCheck } from "lucide-react";
import { useState, type ReactNode } from "react";
import { freshId } from "@/plans/operations";
import type { RoomsRequest } from "@/plans/rooms";
import { halfDayId, halfDaysFrom } from "@/plans/rooms/half-days";
import { Badge, Button, Field, Options, Select } from "../../../kit";
import { FieldRow, ListEditor, type Editing } from "../../../setup";
import { useRooms } from "../use-rooms";
import { PreferDialog } from "./prefer-dialog";

export function Preferences(): ReactNode {
  const { plan, problem } = useRooms();
  const [preferring, setPreferring] = useState(false);
  const [[surgeon], [type]] = [plan.grid.people, plan.grid.choices];
  const first = surgeon && type && { person: surgeon.id, roomType: type.id, date: problem.from, half: "am" as const };
  return (
    <>
      <ListEditor<RoomsRequest>
        list="requests"
        title="Preferences"
        description="Half-days that a surgeon would like in one room type. A solve grants as many as the weights make worthwhile."
        noun="preference"
        empty="Import the current schedule and use it as the preferences, or add them one by one."
        items={problem.requests ?? []}
        nameOf={({ id }) => plan.says(id)}
        starters={first ? [{ label: "New preference", make: () => ({ id: freshId("q"), ...first }) }] : []}
        actions={
          <Button icon={CalendarCheck} onClick={() => setPreferring(true)}>
            From a schedule
          </Button>
        }
        row={({ id, status = "open" }) => (
          <>
            {plan.says(id)}{" "}
            {status !== "open" && (
              <Badge mood={status === "granted" ? "good" : "neutral"}>
                {status === "granted" ? "Granted" : "Denied"}
              </Badge>
            )}
          </>
        )}
        form={(editing) => <PreferenceForm {...editing} />}
      />
      {preferring && <PreferDialog onClose={() => setPreferring(false)} />}
    </>
  );
}

function PreferenceForm({ value, change }: Editing<RoomsRequest>): ReactNode {
  const { plan, problem } = useRooms();
  const halfDays = halfDaysFrom(problem.from);
  const field = (
    label: string,
    items: { id: string; name: string }[],
    chosen: string,
    choose: (id: string) => void,
    error?: string,
  ): ReactNode => (
    <Field label={label} error={error}>
      <Select value={chosen} onChange={({ target }) => choose(target.value)}>
        <Options items={items} />
      </Select>
    </Field>
  );
  const { works = {} } = problem.people?.find(({ id }) => id === value.person) ?? {};
  const unused = Object.hasOwn(works, value.roomType)
    ? undefined
    : "They do not work there, so this cannot be granted.";
  const when = (period: string): void => {
    const { date, half } = halfDays.find(({ id }) => id === period)!;
    change({ date, half });
  };
  return (
    <FieldRow>
      {field("Surgeon", plan.grid.people, value.person, (person) => change({ person }))}
      {field("Room type", plan.grid.choices, value.roomType, (roomType) => change({ roomType }), unused)}
      {field("Half-day", halfDays, halfDayId(value.date, value.half), when)}
    </FieldRow>
  );
}
