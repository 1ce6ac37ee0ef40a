"use client";
import type { ReactNode } from "react";
import type { MonthRequest } from "@/plans/month/schema";
import { freshId, put } from "@/plans/operations";
import { dateRange, dayNumber } from "@/plans/shared/dates";
import { counted } from "@/plans/shared/words";
import { grantedLeave } from "@/plans/month/residents";
import { Field, Select } from "../../kit";
import { FieldRow, ListEditor, TextField } from "../../setup";
import { DatesFields, datesFault } from "./blanks";
import { useMonth } from "./use-month";

export function Leave(): ReactNode {
  const { month, residents } = useMonth();
  const granted = grantedLeave(month).toSorted((a, b) => a.from.localeCompare(b.from));
  const waiting = month.requests?.filter(({ leave, status = "open" }) => leave && status === "open").length;
  const nameOf = (person: string): string => residents.find(({ id }) => id === person)?.name || person;

  function missing({ id, person, from, to = from }: MonthRequest): string | false {
    const resident = residents.find((each) => each.id === person);
    if (!resident) return "Choose the resident.";
    const fault = datesFault({ from, to });
    if (fault) return fault;
    const [first, last] = [resident.from ?? month.from, resident.to ?? month.to];
    if (to < first || from > last) return `${nameOf(person)} is on this rotation ${dateRange(first, last)}.`;
    const other = granted.find(
      (each) => each.id !== id && each.person === person && each.from <= to && from <= (each.to ?? each.from),
    );
    return !!other && `${nameOf(person)} already has leave ${dateRange(other.from, other.to ?? other.from)}.`;
  }

  const blank = (): MonthRequest => ({ id: freshId("leave"), person: "", from: "", leave: true, status: "granted" });
  const more = waiting ? ` Under Requests, ${counted(waiting, "request")} for leave can still be decided.` : "";
  return (
    <ListEditor<MonthRequest>
      list="requests"
      title="Leave"
      noun="leave"
      description={`Vacation and other leave that is settled. Unlike time off, it lowers a resident's share of the work.${more}`}
      empty={residents.length ? "Add a vacation, or let residents ask under Requests." : "Add the residents first."}
      items={granted}
      nameOf={({ person, from, to = from }) => `${nameOf(person)}'s leave, ${dateRange(from, to)}`}
      starters={residents.length ? [{ label: "New leave", make: blank }] : []}
      missing={missing}
      saving={(leave) => [put("requests", { ...leave, reason: leave.reason?.trim() || undefined })]}
      row={({ person, from, to = from, reason }) => (
        <div className="grid gap-x-3 lg:grid-cols-3">
          <span className="font-medium">{nameOf(person)}</span>
          <span className="text-muted">
            {dateRange(from, to)}, {counted(dayNumber(to) - dayNumber(from) + 1, "day")}
          </span>
          <span className="text-muted">{reason}</span>
        </div>
      )}
      form={({ value, change }) => (
        <>
          <FieldRow>
            <Field label="Resident" className="basis-56!">
              <Select value={value.person} onChange={({ target }) => change({ person: target.value })}>
                {!value.person && <option value="">Choose</option>}
                {residents.map(({ id }) => (
                  <option key={id} value={id}>
                    {nameOf(id)}
                  </option>
                ))}
              </Select>
            </Field>
            <DatesFields value={{ from: value.from, to: value.to ?? value.from }} onChange={change} />
          </FieldRow>
          <TextField
            label="Reason (optional)"
            hint="They can read it. Their colleagues cannot."
            value={value.reason}
            onChange={(reason) => change({ reason })}
          />
        </>
      )}
    />
  );
}
