"use client";
import { Users } from "lucide-react";
import { useState, type ReactNode } from "react";
import type { Month } from "@/plans/month";
import { rotationsOf } from "@/plans/month/setup/month-dates";
import { withoutNames } from "@/plans/month/setup/references";
import { siteNamed } from "@/plans/month/setup/sites";
import { trainingOf, withResident } from "@/plans/month/setup/training";
import { freshId } from "@/plans/operations";
import { dateRange } from "@/plans/shared/dates";
import { Button } from "../../kit";
import { PlanPeople } from "../../roster/plan-people";
import { RosterFromYear } from "../year/month-link";
import { FromRosterDialog } from "./from-roster";
import { clinicName, levelName, percentOf, ResidentForm, type Resident } from "./resident-form";
import { useMonth } from "./use-month";

export function Residents(): ReactNode {
  const { month, residents, becoming } = useMonth();
  const [picking, setPicking] = useState(false);
  const { from, to } = rotationsOf(month)[0]!;

  const missing = (resident: Resident): string | false => {
    if ((resident.share ?? 1) <= 0) return "The percent of full time must be above 0.";
    const outside = (resident.from || month.from) > month.to || (resident.to || month.to) < month.from;
    return outside && `Those dates are outside this month, which runs ${dateRange(month.from, month.to)}.`;
  };

  return (
    <>
      <RosterFromYear />
      <PlanPeople<Resident>
        title="Residents"
        noun="resident"
        description="Who is on this rotation, and when."
        empty="Import your own spreadsheet, pick people from the roster, or add them one at a time."
        items={residents.map((person) => ({ ...person, ...trainingOf(person) }))}
        starters={[
          { label: "New resident", make: () => ({ id: freshId("resident"), from, to, level: [], groups: [] }) },
        ]}
        actions={
          <Button icon={Users} onClick={() => setPicking(true)}>
            From the roster
          </Button>
        }
        missing={missing}
        saving={({ program, level, groups, ...person }) =>
          becoming(withResident(month, { ...person, site: siteNamed(month, person.site) }, { program, level, groups }))
        }
        removing={({ id }) => becoming(without(month, id))}
        form={(editing) => <ResidentForm {...editing} />}
        row={(resident) => (
          <div className="grid grid-cols-2 gap-x-3 lg:grid-cols-[2fr_2fr_2fr_2fr]">
            <span className="col-span-2 font-medium lg:col-span-1">{resident.name || resident.id}</span>
            <span className="text-muted">
              {[
                resident.program?.toUpperCase(),
                levelName(resident.level),
                resident.site,
                ...resident.groups,
                resident.share && resident.share !== 1 && `${percentOf(resident.share)}% time`,
              ]
                .filter(Boolean)
                .join(", ")}
            </span>
            <span className="text-muted">{dateRange(resident.from ?? month.from, resident.to ?? month.to)}</span>
            {!!resident.days?.clinic?.length && (
              <span className="col-span-2 text-muted lg:col-span-1">Clinic {clinicName(resident.days.clinic)}</span>
            )}
          </div>
        )}
      />
      {picking && <FromRosterDialog onClose={() => setPicking(false)} />}
    </>
  );
}

/** Someone who leaves still staffs the shifts that last month gave them on the dates the two months share. */
function without(month: Month, id: string): Month {
  const left = withoutNames(month, { people: [id] });
  const person = month.people?.find((each) => each.id === id);
  const settled = month.history?.filter((entry) => entry.person === id && entry.date >= month.from) ?? [];
  if (!person || !settled.length) return left;
  const { name, email, tags } = person;
  const people = [...(left.people ?? []), { id, name, email, tags, scheduled: false }];
  return { ...left, people, history: [...(left.history ?? []), ...settled] };
}
