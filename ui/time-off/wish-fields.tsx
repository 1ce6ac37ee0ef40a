"use client";
import type { ReactNode } from "react";
import type { Wish } from "@/plans/month/asking";
import { Checkbox, Field, Input, Select } from "../kit";
import type { Sheet } from "./whose";

export const WISHES = {
  off: { title: "Time off", label: "Time off" },
  spared: { title: "Off some shifts", label: "No nights, or none of another shift" },
  work: { title: "To work", label: "To work" },
  leave: { title: "Leave", label: "Leave, such as vacation" },
};

/** What a month's request form holds. */
export interface Wishing {
  kind: keyof typeof WISHES;
  /** An index into the sheet's groups of shifts. */
  group?: number;
  hours?: { start: string; end: string };
}

export const wishOf = ({ shiftGroups }: Sheet, { kind, group, hours }: Wishing): Wish => ({
  start: hours?.start || undefined,
  end: hours?.end || undefined,
  shifts: group === undefined ? undefined : shiftGroups[group]?.shifts,
  work: kind === "work" || undefined,
  leave: kind === "leave" || undefined,
});

interface WishProps {
  value: Wishing;
  onChange(value: Wishing): void;
}

export function WishFields({ sheet: { shiftGroups }, value, onChange }: WishProps & { sheet: Sheet }): ReactNode {
  const { kind, group } = value;
  const kinds = (Object.keys(WISHES) as Wishing["kind"][]).filter(
    (each) => shiftGroups.length > 0 || each === "off" || each === "leave",
  );
  const hint = kind === "leave" && "Once granted, leave lowers your share of the work. Time off does not.";
  return (
    <>
      <Field label="Ask for" hint={hint}>
        <Select
          value={kind}
          onChange={({ target }) => {
            const next = kinds[target.selectedIndex]!;
            onChange({ kind: next, group: next === "spared" ? 0 : undefined });
          }}
        >
          {kinds.map((each) => (
            <option key={each} value={each}>
              {WISHES[each].label}
            </option>
          ))}
        </Select>
      </Field>
      {(kind === "spared" || kind === "work") && (
        <Field label={kind === "work" ? "Shift to work on each date" : "Shifts to stay off"}>
          <Select
            value={group ?? ""}
            onChange={({ target }) => onChange({ kind, group: target.value ? Number(target.value) : undefined })}
          >
            {kind === "work" && <option value="">Any shift</option>}
            {shiftGroups.map(({ name }, at) => (
              <option key={at} value={at}>
                {name}
              </option>
            ))}
          </Select>
        </Field>
      )}
    </>
  );
}

export function HoursFields({ value, onChange, oneDate }: WishProps & { oneDate: boolean }): ReactNode {
  const { hours } = value;
  const setHours = (next: Wishing["hours"]): void => onChange({ ...value, hours: next });
  return (
    <>
      <Checkbox
        label="Only part of the day"
        checked={Boolean(hours)}
        onChange={(event) => setHours(event.target.checked ? { start: "12:00", end: "18:00" } : undefined)}
      />
      {hours && (
        <div className="grid grid-cols-2 gap-3">
          <Field label={oneDate ? "From" : "From, on the first date"}>
            <Input
              type="time"
              value={hours.start}
              onChange={(event) => setHours({ ...hours, start: event.target.value })}
            />
          </Field>
          <Field label={oneDate ? "Until" : "Until, on the last date"} hint="Leave empty for midnight.">
            <Input
              type="time"
              value={hours.end}
              onChange={(event) => setHours({ ...hours, end: event.target.value })}
            />
          </Field>
        </div>
      )}
    </>
  );
}
