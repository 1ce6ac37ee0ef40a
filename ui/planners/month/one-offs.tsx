"use client";
import type { ReactNode } from "react";
import type { Month } from "@/plans/month";
import { shiftsAt } from "@/plans/month/choices";
import { rotationsOf, type Dates } from "@/plans/month/setup/month-dates";
import { withOwnRules, withStaffing, type OwnRules } from "@/plans/month/setup/special-cases";
import { freshId } from "@/plans/operations";
import { addDays, dayNumber, weekdayOf } from "@/plans/shared/dates";
import { Checkbox } from "../../kit";
import { ChoiceBlank, EditDialog, FieldRow, NumberBlank, Sentence } from "../../setup";
import { DatesFields, datesFault } from "./blanks";
import { Effects } from "./effects";
import { useMonth } from "./use-month";

/** The month's first week from a Monday. */
export function firstWeek(month: Month): Dates {
  const { from: start } = rotationsOf(month)[0]!;
  const from = addDays(start, (7 - weekdayOf(dayNumber(start))) % 7);
  return addDays(from, 6) <= month.to ? { from, to: addDays(from, 6) } : { from: start, to: month.to };
}

const choices = (items: { id: string; name?: string }[]): { value: string; label: string }[] =>
  items.map(({ id, name }) => ({ value: id, label: name || id }));

export function ExtraStaffingDialog({ onClose }: { onClose(): void }): ReactNode {
  const { month, becoming } = useMonth();
  const shifts = month.shifts ?? [];
  const initial = {
    id: freshId("staffing"),
    shift: shifts[0]?.id ?? "",
    staff: 2 as number | undefined,
    dates: firstWeek(month),
  };
  return (
    <EditDialog
      title="Extra staffing"
      size="lg"
      initial={initial}
      missing={({ staff, dates }) => datesFault(dates) || (staff === undefined && "Fill in how many.")}
      operations={({ staff = 0, ...rest }) => becoming(withStaffing(month, { ...rest, staff }))}
      onClose={onClose}
    >
      {({ value, change, preview }) => (
        <>
          <Sentence>
            Staff{" "}
            <ChoiceBlank
              label="Shift"
              value={value.shift}
              options={choices(shifts)}
              onChange={(shift) => change({ shift })}
            />
            with <NumberBlank whole label="How many" value={value.staff} onChange={(staff) => change({ staff })} />{" "}
            residents
          </Sentence>
          <FieldRow>
            <DatesFields value={value.dates} onChange={(dates) => change({ dates })} />
          </FieldRow>
          <Effects preview={preview} />
        </>
      )}
    </EditDialog>
  );
}

const TERMS = [
  { value: false, label: "until further notice" },
  { value: true, label: "between two dates" },
];

export function OwnRulesDialog({ onClose }: { onClose(): void }): ReactNode {
  const { month, residents, becoming } = useMonth();
  const hasNights = !!shiftsAt(month, "night", "call");
  const changed = (own: OwnRules): Month => withOwnRules(month, own);
  const missing = (own: OwnRules): string | false =>
    (!own.person && "Choose the resident.") ||
    (own.dates && datesFault(own.dates)) ||
    (changed(own).rules?.length === (month.rules?.length ?? 0) && "Fill in at least one of the rules.");
  return (
    <EditDialog<OwnRules>
      title="Own rules for one resident"
      description="No reason is recorded, and other residents are never told of these rules. Leave empty what stays as usual."
      size="lg"
      initial={{ id: freshId("own"), person: "", rest: 14 }}
      missing={missing}
      operations={(own) => becoming(changed(own))}
      onClose={onClose}
    >
      {({ value, change, preview }) => (
        <>
          <Sentence>
            For
            <ChoiceBlank
              label="Resident"
              value={value.person}
              options={[{ value: "", label: "Choose a resident" }, ...choices(residents)]}
              onChange={(person) => change({ person })}
            />
            <ChoiceBlank
              label="For how long"
              value={!!value.dates}
              options={TERMS}
              onChange={(dated) => change({ dates: dated ? { from: month.from, to: month.to } : undefined })}
            />
          </Sentence>
          {value.dates && (
            <FieldRow>
              <DatesFields value={value.dates} onChange={(dates) => change({ dates })} />
            </FieldRow>
          )}
          <div className="flex flex-col gap-2 rounded-lg bg-sunken p-3">
            <Sentence>
              <NumberBlank label="Hours off between shifts" value={value.rest} onChange={(rest) => change({ rest })} />
              hours off between shifts
            </Sentence>
            <Sentence>
              <NumberBlank
                whole
                label="Most days in a row"
                value={value.mostInARow}
                onChange={(mostInARow) => change({ mostInARow })}
              />
              days in a row at most
            </Sentence>
            <Sentence>
              <NumberBlank
                label="Longest shift"
                value={value.longestShift}
                onChange={(longestShift) => change({ longestShift })}
              />
              hours in a shift at most
            </Sentence>
            {hasNights && (
              <Checkbox
                label="No nights or overnight call"
                checked={!!value.noNights}
                onChange={({ target }) => change({ noNights: target.checked })}
              />
            )}
          </div>
          <Effects preview={preview} />
        </>
      )}
    </EditDialog>
  );
}
