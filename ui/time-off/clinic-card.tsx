"use client";
import { useMutation } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import { WEEKDAY_NAMES, WEEKDAYS } from "@/plans/shared/dates";
import { describeDays } from "@/plans/shared/days";
import { Badge, Button, Card, Select } from "../kit";
import { useTRPC } from "../shell/api";
import type { SheetProps } from "./whose";

export const clinicWords = (days: string[]): string =>
  WEEKDAY_NAMES[WEEKDAYS.findIndex((day) => day === days.join())] ??
  (days.length ? describeDays(days).replace(/^on /, "") : "No clinic");

export function ClinicCard({ sheet: { clinic }, whose }: SheetProps): ReactNode {
  const [picked, setPicked] = useState<string>();
  const confirm = useMutation(useTRPC().timeOff.confirmClinic.mutationOptions());
  if (!clinic) return null;
  const current = clinic.days.join();
  const value = picked ?? current;
  const days = value === current ? undefined : WEEKDAYS.filter((day) => day === value);
  return (
    <Card>
      <div className="flex flex-wrap items-center gap-2">
        <h2 className="mr-auto text-base font-semibold">Clinic day</h2>
        <Select aria-label="Clinic day" value={value} onChange={(event) => setPicked(event.target.value)}>
          {[...new Set(["", ...WEEKDAYS, current])].map((option) => (
            <option key={option} value={option}>
              {clinicWords(option ? option.split(",") : [])}
            </option>
          ))}
        </Select>
        {clinic.confirmed && !days ? (
          <Badge mood="good">Confirmed</Badge>
        ) : (
          <Button variant="primary" busy={confirm.isPending} onClick={() => confirm.mutate({ ...whose, days })}>
            Confirm
          </Button>
        )}
      </div>
    </Card>
  );
}
