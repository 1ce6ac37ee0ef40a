import { useMemo, type ReactNode } from "react";
import type { Grid } from "@/plans/grid";
import { sitesOf } from "@/plans/review/grid-view";
import { Chip } from "../kit";
import { markFlag, type Decor } from "./decor";
import { SiteMark } from "./site-mark";

const MARKINGS = [
  ["leave", "leave"],
  ["granted", "granted"],
  ["asked", "asked for"],
  ["denied", "request denied"],
  ["duty", "clinic or commitment"],
  ["conference", "conference"],
  ["backup", "backup too"],
  ["away", "off rotation"],
  ["locked", "locked"],
  ["commented", "comment"],
] as const;

/** The choices, and those markings that the grid shows. */
export function Legend({ grid, decor }: { grid: Grid; decor: readonly Decor[] }): ReactNode {
  const { choices } = grid;
  const marks = useMemo(
    () =>
      new Set(
        grid.people.flatMap(({ id }) =>
          grid.periods.flatMap((period) => grid.marks({ person: id, period: period.id }).map(markFlag)),
        ),
      ),
    [grid],
  );
  const shown = new Set<string>([...marks, ...decor.flatMap(({ flag, spots }) => (spots.length ? flag : []))]);
  if (choices.some(({ standby }) => standby)) shown.add("backup");
  const sites = sitesOf(grid);
  return (
    <div className="flex flex-wrap items-center gap-x-3 gap-y-1 px-3 py-0.5 text-xs text-muted">
      {choices.map((choice) => (
        <span key={choice.id} className="inline-flex items-center gap-1">
          <Chip choice={choice} className="items-center gap-1">
            <SiteMark site={sites.indexOf(choice.site ?? "")} />
            {choice.label}
          </Chip>
          {[choice.name !== choice.label && choice.name, choices.length <= 8 && choice.detail]
            .filter(Boolean)
            .join(", ")}
        </span>
      ))}
      {sites.map((site, index) => (
        <span key={site} className="inline-flex items-center gap-1">
          <SiteMark site={index} />
          {site}
        </span>
      ))}
      {MARKINGS.filter(([flag]) => shown.has(flag)).map(([flag, says]) => (
        <span key={flag} className="inline-flex items-center gap-1">
          <span className="schedule" style={{ minWidth: 0 }}>
            <span data-cell data-flags={flag} className="h-4.5 w-5.5 rounded-sm border">
              <span>{flag === "leave" && "LV"}</span>
              {flag === "conference" && <i data-conference />}
              {flag === "backup" && <i data-backup />}
              {flag === "locked" && <i data-lock />}
            </span>
          </span>
          {says}
        </span>
      ))}
    </div>
  );
}
