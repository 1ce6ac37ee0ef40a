"use client";
import { Plus, X } from "lucide-react";
import type { ReactNode } from "react";
import { withSpecialPeriod, type PeriodShift, type SpecialPeriod } from "@/plans/month/setup/special-cases";
import { freshId } from "@/plans/operations";
import { sameValue } from "@/plans/shared/equal";
import { Button, IconButton, Input } from "../../kit";
import { EditDialog, FieldRow, NumberBlank, Sentence, TextField, TimesBlank } from "../../setup";
import { DatesFields, datesFault } from "./blanks";
import { Effects } from "./effects";
import { firstWeek } from "./one-offs";
import { useMonth } from "./use-month";

export function SpecialPeriodDialog({ onClose }: { onClose(): void }): ReactNode {
  const { month, becoming } = useMonth();
  const usual = (month.shifts ?? []).map(({ id, name, start, end }): PeriodShift => ({
    usual: id,
    name: name || id,
    start,
    end,
  }));
  const missing = ({ name, dates, shifts, rest }: SpecialPeriod): string | false =>
    (!name.trim() && "Give the period a name.") ||
    datesFault(dates) ||
    (shifts.some((shift) => !shift.name?.trim()) && "Give each extra shift a name.") ||
    (rest === undefined && sameValue(shifts, usual) && "Change at least one shift, or the rest between shifts.");
  return (
    <EditDialog<SpecialPeriod>
      title="Special period"
      description="Other shifts, staffing and rest for part of the month. Leave empty what stays as usual; 0 residents pauses a shift."
      size="lg"
      initial={{ id: freshId("period"), name: "Records launch", dates: firstWeek(month), shifts: usual }}
      missing={missing}
      operations={(period) => becoming(withSpecialPeriod(month, period))}
      onClose={onClose}
    >
      {({ value, change, preview }) => (
        <>
          <FieldRow>
            <TextField label="Name" value={value.name} onChange={(name = "") => change({ name })} />
            <DatesFields value={value.dates} onChange={(dates) => change({ dates })} />
          </FieldRow>
          <div className="flex flex-col items-start gap-2 rounded-lg bg-sunken p-3">
            {value.shifts.map((shift, at) => (
              <ShiftLine
                key={at}
                shift={shift}
                onChange={(changed) =>
                  change({ shifts: changed ? value.shifts.with(at, changed) : value.shifts.toSpliced(at, 1) })
                }
              />
            ))}
            <Button
              variant="quiet"
              icon={Plus}
              onClick={() =>
                change({ shifts: [...value.shifts, { name: "Extra", start: "10:00", end: "19:00", staff: 1 }] })
              }
            >
              Add an extra shift
            </Button>
          </div>
          <Sentence>
            Leave{" "}
            <NumberBlank label="Hours off between shifts" value={value.rest} onChange={(rest) => change({ rest })} />
            hours off between shifts in this period
          </Sentence>
          <Effects preview={preview} />
        </>
      )}
    </EditDialog>
  );
}

function ShiftLine({ shift, onChange }: { shift: PeriodShift; onChange(shift: PeriodShift | null): void }): ReactNode {
  const name = shift.name || "Extra shift";
  return (
    <Sentence>
      {shift.usual ? (
        <span className="w-full truncate font-medium sm:w-28">{name}</span>
      ) : (
        <Input
          aria-label="Name of the extra shift"
          className="w-full sm:w-28"
          value={shift.name}
          onChange={({ target }) => onChange({ ...shift, name: target.value })}
        />
      )}
      <TimesBlank label={name} value={shift} onChange={(times) => onChange({ ...shift, ...times })} />
      with{" "}
      <NumberBlank
        whole
        label={`Residents on ${name}`}
        value={shift.staff}
        onChange={(staff) => onChange({ ...shift, staff })}
      />
      <span className="text-muted">
        {shift.staff === undefined ? "residents, as usual" : shift.staff ? "residents" : "residents: paused"}
      </span>
      {!shift.usual && <IconButton label={`Remove ${name}`} icon={X} onClick={() => onChange(null)} />}
    </Sentence>
  );
}
