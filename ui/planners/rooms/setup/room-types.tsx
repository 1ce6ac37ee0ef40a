"use client";
import type { ReactNode } from "react";
import { freshId, put } from "@/plans/operations";
import type { RoomType } from "@/plans/rooms";
import { roomTypeName } from "@/plans/rooms/department";
import { HALF_NAMES, halfDaysFrom, HALVES, PERIODS, WEEKS, WORKDAYS } from "@/plans/rooms/half-days";
import { freeRooms, withFreeRooms } from "@/plans/rooms/setup/availability";
import { withoutRoomTypes, withTagsDeclared } from "@/plans/rooms/setup/names";
import { shortDate, WEEKDAY_NAMES } from "@/plans/shared/dates";
import { byId, indexes } from "@/plans/shared/lists";
import { counted } from "@/plans/shared/words";
import { Chip, Field, Input, Scroller } from "../../../kit";
import { FieldRow, ListEditor, TagsField, TextField, type Editing } from "../../../setup";
import { useRooms } from "../use-rooms";

/** While it is edited, a half-day with no number of its own follows the usual one. */
type Edited = Omit<RoomType, "rooms"> & { rooms?: number; unusual: (number | undefined)[] };

export function RoomTypes(): ReactNode {
  const { plan, problem, leadingTo } = useRooms();
  const { roomTypes = [], people = [], from } = problem;
  const choices = byId(plan.grid.choices);
  const groups = [...new Set(["or", "clinic", ...roomTypes.flatMap(({ tags = [] }) => tags)])];
  const edited = (type: RoomType): Edited => ({
    ...type,
    unusual: freeRooms(type, from).map((rooms) => (rooms === type.rooms ? undefined : rooms)),
  });
  return (
    <ListEditor<Edited>
      list="roomTypes"
      title="Rooms"
      description="A room type is a place and its equipment. Research, admin and time away are room types too."
      noun="room type"
      size="lg"
      items={roomTypes.map(edited)}
      nameOf={roomTypeName}
      starters={[
        {
          label: "New room type",
          make: () => ({ id: freshId("room"), rooms: 1, unusual: Array(PERIODS).fill(undefined) }),
        },
      ]}
      missing={({ id, name, rooms }) =>
        !name && !choices.has(id)
          ? "Give the room type a name."
          : rooms === undefined && "Say how many rooms it usually has."
      }
      saving={({ unusual, rooms = 0, ...rest }) => {
        const type = withFreeRooms(
          { ...rest, rooms },
          from,
          unusual.map((free) => free ?? rooms),
        );
        const changed = { ...problem, roomTypes: roomTypes.map((known) => (known.id === type.id ? type : known)) };
        return choices.has(type.id) ? leadingTo(withTagsDeclared(changed)) : [put("roomTypes", type)];
      }}
      removing={({ id }) => leadingTo(withoutRoomTypes(problem, [id]))}
      row={({ id }) => {
        const choice = choices.get(id)!;
        const users = people.filter(({ works = {} }) => Object.hasOwn(works, id)).length;
        return (
          <div className="flex flex-wrap items-center gap-x-3">
            <Chip choice={choice} className="w-11" />
            <span className="w-44 font-medium">{choice.name}</span>
            <span className="text-muted">
              {choice.detail}, used by {counted(users, "surgeon")}
            </span>
          </div>
        );
      }}
      form={({ value, change }) => (
        <>
          <FieldRow>
            <TextField
              label="Name"
              placeholder={choices.get(value.id)?.name}
              value={value.name}
              onChange={(name) => change({ name })}
            />
            <Field label="Rooms in a usual half-day">
              <Input
                type="number"
                min={0}
                value={value.rooms ?? ""}
                onChange={({ target }) => change({ rooms: numberIn(target) })}
              />
            </Field>
          </FieldRow>
          <TagsField
            label="Groups, for rules to use"
            known={groups}
            value={value.tags}
            onChange={(tags) => change({ tags })}
          />
          <Availability {...{ value, change }} />
        </>
      )}
    />
  );
}

const numberIn = (input: HTMLInputElement): number | undefined =>
  input.value === "" ? undefined : input.valueAsNumber;

function Availability({ value, change }: Editing<Edited>): ReactNode {
  const halfDays = halfDaysFrom(useRooms().problem.from);
  const perWeek = PERIODS / WEEKS;
  return (
    <div>
      <h3 className="font-medium">Half-days with another number</h3>
      <Scroller label="Rooms free in each half-day">
        <table className="border-separate border-spacing-1 text-xs">
          <thead className="text-muted">
            <tr>
              <td />
              {indexes(WORKDAYS).flatMap((weekday) =>
                HALVES.map((half) => (
                  <th key={`${weekday} ${half}`} scope="col" className="font-medium" title={HALF_NAMES[half]}>
                    {WEEKDAY_NAMES[weekday]!.slice(0, 3)} {half}
                  </th>
                )),
              )}
            </tr>
          </thead>
          <tbody>
            {indexes(WEEKS).map((week) => (
              <tr key={week}>
                <th scope="row" className="pr-2 text-left font-medium whitespace-nowrap">
                  Week of {shortDate(halfDays[week * perWeek]!.date)}
                </th>
                {indexes(perWeek)
                  .map((offset) => week * perWeek + offset)
                  .map((period) => (
                    <td key={period}>
                      <Input
                        type="number"
                        min={0}
                        className="w-16 font-semibold placeholder:font-normal"
                        aria-label={halfDays[period]!.name}
                        placeholder={String(value.rooms ?? "")}
                        value={value.unusual[period] ?? ""}
                        onChange={({ target }) => change({ unusual: value.unusual.with(period, numberIn(target)) })}
                      />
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
