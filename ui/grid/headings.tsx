import type { ReactNode } from "react";
import type { Period } from "@/plans/grid";
import { PLAIN, spotKey, type Decorated } from "./decor";
import { SiteMark } from "./site-mark";

export function GroupHeading({ name, count, site }: { name: string; count: number; site?: number }): ReactNode {
  return (
    <div role="row" data-group>
      <div role="rowheader" className="sticky left-0 flex w-fit items-center gap-1 px-2 font-semibold">
        <SiteMark site={site} />
        {name} <span className="font-normal text-muted">({count})</span>
      </div>
    </div>
  );
}

interface HeadingsProps {
  periods: Period[];
  edges: boolean[];
  tallies: { label: string }[];
  decorated: Map<string, Decorated>;
}

export function Headings({ periods, edges, tallies, decorated }: HeadingsProps): ReactNode {
  return (
    <div role="rowgroup" className="sticky top-0 z-3 border-b bg-surface">
      <div role="row" className="text-center text-2xs text-muted">
        <div role="columnheader" data-name>
          <span className="sr-only">Name</span>
        </div>
        {periods.map((period, column) => {
          const { flags, says } = decorated.get(spotKey({ period: period.id })) ?? PLAIN;
          const full = [period.name, ...period.notes, ...says].join("\n");
          return (
            <div
              key={period.id}
              role="columnheader"
              aria-label={full}
              title={full}
              data-column={column}
              data-flags={flags.join(" ")}
              data-quiet={period.quiet || undefined}
              data-edge={edges[column] || undefined}
              className="relative pt-4.5 pb-1"
            >
              {period.section !== periods[column - 1]?.section && (
                <span className="absolute top-0.5 left-1 z-1 font-medium whitespace-nowrap text-ink">
                  {period.section}
                </span>
              )}
              <span className="block whitespace-nowrap">
                {period.above}
                {flags.includes("locked") && <i data-lock />}
              </span>
              <span className="block text-xs font-medium text-ink">{period.label}</span>
            </div>
          );
        })}
        {tallies.map(({ label }, column) => (
          <div
            key={column}
            role="columnheader"
            data-edge={column === 0 || undefined}
            title={label}
            className="flex items-end justify-center pb-0.5"
          >
            <span className="h-13.5 rotate-180 overflow-hidden text-left leading-3 tracking-tight [writing-mode:vertical-rl]">
              {label}
            </span>
          </div>
        ))}
      </div>
    </div>
  );
}
