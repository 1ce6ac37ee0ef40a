"use client";
import type { ReactNode } from "react";
import type { DateSupply } from "@/plans/month/setup/supply";
import { cx, Scroller } from "../../kit";
import { supplyFor, useMonth } from "./use-month";

const LINES = [
  { field: "supply", label: "Free to work", swatch: "size-2.5 bg-accent/25" },
  { field: "willing", label: "Not asking off", swatch: "size-2.5 bg-accent/70" },
  { field: "demand", label: "Shifts to staff", swatch: "h-0.5 w-2.5 bg-ink" },
] as const;

const trouble = ({ demand, capacity, willing }: DateSupply): string | false =>
  demand > capacity ? "bg-danger-soft font-bold text-danger" : demand > willing && "bg-warn-soft font-bold text-warn";

/** For each date, the residents as a bar and the shifts to staff as a line across it. */
export function SupplyTable(): ReactNode {
  const { plan } = useMonth();
  const { dates, warnings } = supplyFor(plan);
  const blocked = new Set(warnings.flatMap(({ certain, spots }) => (certain ? spots.map(({ period }) => period) : [])));
  const top = Math.max(1, ...dates.flatMap(({ supply, demand }) => [supply, demand]));
  const height = (value: number): string => `${(100 * value) / top}%`;
  const heading = "sticky left-0 z-1 w-28 bg-surface pr-2 text-left font-normal whitespace-nowrap";
  return (
    <Scroller label="Demand against supply">
      <table
        className="w-full table-fixed text-center text-2xs tabular-nums"
        style={{ minWidth: 112 + dates.length * 20 }}
      >
        <thead>
          <tr>
            <td className={heading} />
            {plan.grid.periods.map(({ id, name, above, label, quiet }) => (
              <th
                key={id}
                scope="col"
                aria-label={name}
                title={name}
                className={cx(
                  "py-0.5 font-medium",
                  blocked.has(id) ? "bg-danger-soft text-danger" : quiet && "bg-sunken",
                )}
              >
                <span className="block font-normal text-muted">{above}</span>
                {label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          <tr aria-hidden>
            <td className={heading} />
            {dates.map(({ date, supply, willing, demand }) => (
              <td key={date} className="px-0.5 py-1">
                <div className="relative h-24 *:absolute *:inset-x-0">
                  <div className="bottom-0 rounded-t-xs bg-accent/25" style={{ height: height(supply) }} />
                  <div className="bottom-0 bg-accent/60" style={{ height: height(willing) }} />
                  <div className="-mx-0.5 h-0.5 bg-ink" style={{ bottom: height(demand) }} />
                </div>
              </td>
            ))}
          </tr>
          {LINES.map(({ field, label, swatch }) => (
            <tr key={field}>
              <th scope="row" className={cx(heading, "py-0.5 text-xs")}>
                <span className={cx("mr-1.5 inline-block align-middle", swatch)} />
                {label}
              </th>
              {dates.map((date) => (
                <td key={date.date} className={cx(trouble(date))}>
                  {date[field]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}
