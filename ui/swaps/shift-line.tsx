import type { ReactNode } from "react";
import { postKey } from "@/plans/published/schedule";
import type { OfferedShift } from "@/plans/published/records";
import { longDate } from "@/plans/shared/dates";
import { BigChip, dutyDetail } from "../resident/duty-list";

/** `lead` says what happens to it: "You give". */
export function ShiftLine({ shift, lead }: { shift: OfferedShift; lead?: string }): ReactNode {
  return (
    <span className="flex min-w-0 flex-1 items-center gap-3 text-left">
      <BigChip of={shift} />
      <span className="min-w-0">
        <span className="block font-medium">{longDate(shift.date)}</span>
        <span className="block text-xs text-muted tabular-nums">{dutyDetail(shift)}</span>
      </span>
      {lead && <span className="ml-auto text-right text-xs font-medium text-muted">{lead}</span>}
    </span>
  );
}

interface PickProps<T> {
  legend: string;
  options: readonly T[];
  keyOf(option: T): string;
  chosen: string | undefined;
  onChoose(option: T): void;
  children(option: T): ReactNode;
}

/** Radio buttons large enough for a thumb. */
export function PickList<T>({ legend, options, keyOf, chosen, onChoose, children }: PickProps<T>): ReactNode {
  return (
    <fieldset className="min-w-0">
      <legend className="mb-1 text-xs font-medium text-muted">{legend}</legend>
      <div className="divide-y overflow-hidden rounded-lg border">
        {options.map((option) => (
          <label
            key={keyOf(option)}
            className="flex min-h-11 cursor-pointer items-center justify-between gap-3 px-3 py-2 has-checked:bg-accent-soft"
          >
            {children(option)}
            <input
              type="radio"
              name={legend}
              className="size-4 shrink-0 accent-accent"
              checked={keyOf(option) === chosen}
              onChange={() => onChoose(option)}
            />
          </label>
        ))}
      </div>
    </fieldset>
  );
}

export function PickShift({
  chosen,
  ...rest
}: Pick<PickProps<OfferedShift>, "legend" | "options" | "onChoose"> & { chosen?: OfferedShift }): ReactNode {
  return (
    <PickList<OfferedShift> {...rest} keyOf={postKey} chosen={chosen && postKey(chosen)}>
      {(shift) => <ShiftLine shift={shift} />}
    </PickList>
  );
}

/** Only what the server needs to know a shift by. */
export const shiftId = ({ period, choice }: OfferedShift): { period: string; choice: string } => ({ period, choice });
