"use client";
import type { ReactNode } from "react";
import type { Month, Shift } from "@/plans/month";
import { clockHours } from "@/plans/month/calendar";
import { timeOfDay, TIMES_OF_DAY } from "@/plans/month/choices";
import { clockRange } from "@/plans/month/sentences";
import { withoutNames } from "@/plans/month/setup/references";
import { withShift } from "@/plans/month/setup/saved-shift";
import { isTimeOfDay, withHours } from "@/plans/month/setup/shift-hours";
import { withStaffing } from "@/plans/month/setup/special-cases";
import { freshId } from "@/plans/operations";
import { describeDays } from "@/plans/shared/days";
import { byId } from "@/plans/shared/lists";
import { counted } from "@/plans/shared/words";
import { Checkbox, Chip } from "../../kit";
import {
  ChoiceBlank,
  FieldRow,
  ListEditor,
  NumberBlank,
  Sentence,
  TagsField,
  TextField,
  TimesBlank,
  type Editing,
} from "../../setup";
import { Days } from "./blanks";
import { SiteField } from "./site-field";
import { useMonth } from "./use-month";

/** `staff` is asked only of a new shift, and becomes a staffing rule. */
type Draft = Shift & { staff?: number };

export function ShiftList(): ReactNode {
  const { plan, month, becoming } = useMonth();
  const choices = byId(plan.grid.choices);
  const saved = ({ staff, ...shift }: Draft): Month => {
    const changed = withShift(month, shift);
    return staff === undefined ? changed : withStaffing(changed, { id: `${shift.id}-staff`, shift: shift.id, staff });
  };
  return (
    <ListEditor<Draft>
      list="shifts"
      title="Shifts"
      noun="shift"
      description="A shift belongs to the date it starts on. How many residents work it is a staffing rule."
      empty="Add each shift with its hours."
      items={month.shifts ?? []}
      nameOf={({ id, name }) => name || id}
      starters={[
        {
          label: "New shift",
          make: () => ({ id: freshId("shift"), name: "", start: "07:00", end: "16:00", staff: 1 }),
        },
      ]}
      missing={({ id, name }) => {
        const taken = plan.grid.choices.some(
          (other) => other.id !== id && other.name.toLowerCase() === name?.trim().toLowerCase(),
        );
        return name?.trim() === "" ? "Give the shift a name." : taken && "Another shift has that name.";
      }}
      saving={(draft) => becoming(saved(draft))}
      removing={({ id }) => becoming(withoutNames(month, { shifts: [id] }))}
      form={(editing) => <ShiftForm {...editing} />}
      lead={({ id }) => <Chip choice={choices.get(id)!} className="min-w-12" />}
      row={(shift) => (
        <div className="grid gap-x-3 lg:grid-cols-[1fr_2fr_2fr]">
          <span className="font-medium">{shift.name || shift.id}</span>
          <span className="text-muted">
            {clockRange(shift.start, shift.end)}, {counted(clockHours(shift), "hour")}
          </span>
          <span className="text-muted">
            {[shift.standby ? "standby" : timeOfDay(shift), shift.site, describeDays(shift.days)]
              .filter(Boolean)
              .join(", ")}
          </span>
        </div>
      )}
    />
  );
}

function ShiftForm({ value, change, isNew, preview }: Editing<Draft> & { isNew: boolean }): ReactNode {
  const { month } = useMonth();
  const groupsOf = ({ tags = [] }: Shift): string[] => tags.filter((tag) => !isTimeOfDay(tag));
  const times = value.tags?.filter(isTimeOfDay) ?? [];
  const timed = value.start && value.end;
  return (
    <>
      <FieldRow>
        <TextField
          label="Name"
          placeholder="Such as 7a, or Night float"
          value={value.name ?? value.id}
          onChange={(name = "") => change({ name })}
        />
        <TextField
          label="In the grid (optional)"
          placeholder={preview?.grid.choices.find(({ id }) => id === value.id)?.label}
          value={value.label}
          onChange={(label) => change({ label: label?.slice(0, 5) })}
        />
        <SiteField value={value.site} onChange={(site) => change({ site })} />
      </FieldRow>
      <div className="flex flex-col gap-2 rounded-lg bg-sunken p-3">
        <Sentence>
          From <TimesBlank long label="Shift" value={value} onChange={(hours) => change(withHours(value, hours))} />
          {timed && <span className="text-muted">({counted(clockHours(value), "hour")})</span>}
        </Sentence>
        <Sentence>
          {value.standby ? (
            "It runs on"
          ) : (
            <>
              It is a
              <ChoiceBlank
                label="Time of day"
                value={timeOfDay(value)}
                options={TIMES_OF_DAY.map((time) => ({ value: time, label: time }))}
                onChange={(time) => change({ tags: [time, ...groupsOf(value)] })}
              />
              shift, and runs on
            </>
          )}
          <Days shared value={value.days} onChange={(days) => change({ days })} />
        </Sentence>
        <Checkbox
          label="It is standby: backup, jeopardy or home call"
          checked={!!value.standby}
          onChange={({ target }) => change({ standby: target.checked || undefined })}
        />
        {value.standby && (
          <p className="text-xs text-muted">
            It may overlap other shifts. Hours, rest and other rules count it only where they name it. A metric of its
            own shares it out.
          </p>
        )}
        {isNew && (
          <Sentence>
            Staff it with{" "}
            <NumberBlank whole label="Residents on it" value={value.staff} onChange={(staff) => change({ staff })} />
            residents <span className="text-muted">(or leave empty, for your staffing rules to decide)</span>
          </Sentence>
        )}
      </div>
      <TagsField
        label="Other groups that rules can name"
        known={(month.shifts ?? []).flatMap(groupsOf)}
        value={groupsOf(value)}
        onChange={(groups = []) => change({ tags: [...times, ...groups] })}
      />
    </>
  );
}
