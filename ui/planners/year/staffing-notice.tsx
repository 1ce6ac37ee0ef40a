"use client";
import type { ReactNode } from "react";
import type { Entry } from "@/plans/grid";
import { groupBy } from "@/plans/shared/lists";
import { listed } from "@/plans/shared/words";
import { Button, Notice } from "../../kit";
import { setQuery } from "../../plan/use-address";
import { useBench } from "../../workbench/bench";
import { useStaffing } from "./use-staffing";
import { asYear } from "./use-year";

/** Warns of each block whose roster could not staff its month. */
export function StaffingNotice({ entries }: { entries: Entry[] }): ReactNode {
  const { problem, grid } = asYear(useBench().plan);
  const short = useStaffing(problem, entries).months.filter(({ shortfalls }) => shortfalls?.length);
  return [...groupBy(short, ({ service }) => service)].map(([service, months]) => (
    <Notice
      key={service}
      mood="warn"
      title={`${grid.choices.find(({ id }) => id === service)?.name} could not be staffed in ${listed(
        months.map(({ name }) => name),
        "and",
        4,
      )}`}
      actions={
        <Button size="sm" onClick={() => setQuery({ layout: "months", service })}>
          See why
        </Button>
      }
    />
  ));
}
