"use client";
import { Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import type { Choice } from "@/plans/grid";
import { UNITS, type Terms } from "@/plans/rooms/setup/terms";
import { Checkbox, IconButton, Options, Scroller, Select } from "../../../kit";
import { NumberBlank } from "../../../setup";
import { useRooms } from "../use-rooms";

interface TermsProps {
  value: ReadonlyMap<string, Terms>;
  onChange(value: ReadonlyMap<string, Terms>): void;
}

const UNIT_NAMES = { halfDays: "half-days", fullDays: "full days" };
const HEADINGS = [
  "Room type",
  "Rooms needed",
  "Likes an extra room",
  "Full days only",
  "Half-days in all",
  "Full days in all",
];

function Tick({
  label,
  checked,
  onChange,
}: {
  label: string;
  checked?: boolean;
  onChange(checked: boolean): void;
}): ReactNode {
  return (
    <Checkbox
      label={<span className="sr-only">{label}</span>}
      checked={!!checked}
      onChange={({ target }) => onChange(target.checked)}
    />
  );
}

/** A row for each room type that one surgeon uses. */
export function TermsTable({ value, onChange }: TermsProps): ReactNode {
  const { choices } = useRooms().plan.grid;
  const others = choices.filter(({ id }) => !value.has(id));
  const add = ({ id, tags }: Choice): void =>
    onChange(new Map(value).set(id, { rooms: tags.includes("clinic") ? 3 : 1, switchesTo: [] }));
  const row = ({ id, name }: Choice): ReactNode => {
    const terms = value.get(id);
    if (!terms) return null;
    const change = (fields: Partial<Terms>): void => onChange(new Map(value).set(id, { ...terms, ...fields }));
    return (
      <tr key={id} className="*:px-2 *:py-1">
        <th scope="row" className="whitespace-nowrap">
          {name}
        </th>
        <td>
          <NumberBlank
            whole
            label={`${name}: rooms needed`}
            value={terms.rooms || undefined}
            onChange={(rooms = 0) => change({ rooms })}
          />
        </td>
        <td>
          <Tick label={`${name}: likes an extra room`} checked={terms.extra} onChange={(extra) => change({ extra })} />
        </td>
        <td>
          <Tick label={`${name}: full days only`} checked={terms.fullDay} onChange={(fullDay) => change({ fullDay })} />
        </td>
        {UNITS.map((unit) => (
          <td key={unit} className="whitespace-nowrap">
            <NumberBlank
              whole
              label={`${name}: fewest ${UNIT_NAMES[unit]}`}
              value={terms[unit]?.min}
              onChange={(min) => change({ [unit]: { ...terms[unit], min } })}
            />
            {" to "}
            <NumberBlank
              whole
              label={`${name}: most ${UNIT_NAMES[unit]}`}
              value={terms[unit]?.max}
              onChange={(max) => change({ [unit]: { ...terms[unit], max } })}
            />
          </td>
        ))}
        <td>
          <IconButton
            label={`Remove ${name}`}
            icon={Trash2}
            onClick={() => onChange(new Map([...value].filter(([type]) => type !== id)))}
          />
        </td>
      </tr>
    );
  };
  return (
    <div className="flex flex-col gap-2">
      {value.size > 0 && (
        <Scroller label="Room types and needs">
          <table className="data-table">
            <thead>
              <tr>
                {HEADINGS.map((heading) => (
                  <th key={heading} scope="col" className="px-2">
                    {heading}
                  </th>
                ))}
                <td />
              </tr>
            </thead>
            <tbody>{choices.map(row)}</tbody>
          </table>
        </Scroller>
      )}
      {others.length > 0 && (
        <Select
          aria-label="Add a room type"
          className="self-start"
          value=""
          onChange={({ target }) => add(others.find(({ id }) => id === target.value)!)}
        >
          <option value="">Add a room type…</option>
          <Options items={others} />
        </Select>
      )}
      {!choices.length && (
        <p className="text-muted">Add room types under Rooms, and then say here which this surgeon uses.</p>
      )}
    </div>
  );
}

/** Mornings down the side and afternoons across the top. A room type held only for full days has no switch. */
export function SwitchesTable({ value, onChange }: TermsProps): ReactNode {
  const types = useRooms().plan.grid.choices.filter(({ id }) => value.has(id) && !value.get(id)!.fullDay);
  if (types.length < 2) return null;
  const cell = (am: Choice, pm: Choice): ReactNode => {
    const terms = value.get(am.id)!;
    const rest = terms.switchesTo.filter((type) => type !== pm.id);
    const change = (on: boolean): void =>
      onChange(new Map(value).set(am.id, { ...terms, switchesTo: on ? [...rest, pm.id] : rest }));
    return (
      am !== pm && (
        <Tick
          label={`${am.name} in the morning, then ${pm.name}`}
          checked={terms.switchesTo.includes(pm.id)}
          onChange={change}
        />
      )
    );
  };
  return (
    <div>
      <h3 className="font-medium">Midday switches they accept</h3>
      <Scroller label="Midday switches">
        <table className="data-table w-auto">
          <thead>
            <tr>
              <th scope="col" className="px-2">
                Morning
              </th>
              {types.map(({ id, name }) => (
                <th key={id} scope="col" className="px-2">
                  then {name}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {types.map((am) => (
              <tr key={am.id} className="*:px-2 *:py-0.5">
                <th scope="row" className="whitespace-nowrap">
                  {am.name}
                </th>
                {types.map((pm) => (
                  <td key={pm.id} className="text-center">
                    {cell(am, pm)}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
    </div>
  );
}
