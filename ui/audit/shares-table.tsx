"use client";
import { ArrowDown, ArrowUp } from "lucide-react";
import { useState, type ReactNode } from "react";
import { MEASURES, OUTLIER_RULE, tenths, type MeasureId } from "@/plans/month/audit/measures";
import type { AuditedResident } from "@/plans/month/audit/residents";
import { sumOf } from "@/plans/shared/lists";
import { Card, Checkbox, cx, Input, Scroller } from "../kit";
import { Openable } from "./behind";

const over = ({ figures }: AuditedResident, id: MeasureId): number => figures[id].value - figures[id].share;
const isOutlier = ({ figures }: AuditedResident): boolean => MEASURES.some(({ id }) => figures[id].outlier);
const STICKY = "sticky left-0 bg-surface";

function FigureCell({
  resident,
  measure,
}: {
  resident: AuditedResident;
  measure: (typeof MEASURES)[number];
}): ReactNode {
  const { person, name, figures } = resident;
  const { value, share, outlier } = figures[measure.id];
  const Arrow = outlier === "above" ? ArrowUp : ArrowDown;
  return (
    <td className="px-1! text-right">
      <Openable
        opens={{ person, name, measure: measure.id }}
        label={`${name}, ${measure.name.toLowerCase()}: ${value}, fair share ${share}${outlier ? `, well ${outlier} it` : ""}`}
        className={cx(
          "inline-flex items-center justify-end gap-1 [print-color-adjust:exact]",
          outlier && "bg-warn-soft text-warn",
        )}
      >
        {outlier && <Arrow aria-hidden className="size-3" />}
        <span className="font-semibold">{value}</span>
        <span className={cx("text-left text-xs", measure.id === "hours" ? "w-14" : "w-10", !outlier && "text-muted")}>
          / {share.toFixed(1)}
        </span>
      </Openable>
    </td>
  );
}

export function SharesTable({ residents }: { residents: AuditedResident[] }): ReactNode {
  const [order, setOrder] = useState<MeasureId>();
  const [search, setSearch] = useState("");
  const [onlyOutliers, setOnlyOutliers] = useState(false);
  const shown = residents
    .filter(({ name, level, track }) => `${name} ${level} ${track}`.toLowerCase().includes(search.trim().toLowerCase()))
    .filter((resident) => !onlyOutliers || isOutlier(resident))
    .sort((a, b) => (order ? over(b, order) - over(a, order) : 0));
  const sorter = (id: MeasureId | undefined, name: string, className: string): ReactNode => (
    <th
      key={name}
      aria-sort={order === id ? (id ? "descending" : "ascending") : undefined}
      className={cx("align-bottom", className)}
    >
      <button
        type="button"
        onClick={() => setOrder(id)}
        className={cx("min-h-6 [text-align:inherit] hover:text-ink print:hidden", order === id && "text-ink")}
      >
        {name}
      </button>
      <span className="hidden print:inline">{name}</span>
    </th>
  );
  return (
    <Card
      title="Each resident beside their fair share"
      description="Worked / fair share. The share is each month's total, divided by days on service, part time and the shifts that each may work."
      flush
      actions={
        <>
          <Checkbox
            label={`Only outliers (${residents.filter(isOutlier).length})`}
            checked={onlyOutliers}
            onChange={({ target }) => setOnlyOutliers(target.checked)}
          />
          <Input
            type="search"
            aria-label="Name, level or program"
            placeholder="Name, level or program"
            value={search}
            onChange={({ target }) => setSearch(target.value)}
          />
        </>
      }
    >
      <Scroller label="Fair shares" className="max-h-[70dvh] print:max-h-none print:overflow-visible">
        <table className="data-table print:[zoom:0.8]">
          <thead className="sticky top-0 z-10 bg-surface print:static">
            <tr>
              {sorter(undefined, "Resident", STICKY)}
              <th className="align-bottom max-sm:hidden">
                <span className="inline-block py-1">Level</span>
              </th>
              <th className="align-bottom max-sm:hidden">
                <span className="inline-block py-1">Program</span>
              </th>
              <th className="text-right align-bottom max-sm:hidden">
                <span className="inline-block py-1">Days</span>
              </th>
              {MEASURES.map(({ id, name }) => sorter(id, name, "pr-5! text-right"))}
            </tr>
          </thead>
          <tbody className="whitespace-nowrap">
            {shown.map((resident) => (
              <tr key={resident.person} className="break-inside-avoid *:py-0.5!">
                <th scope="row" className={STICKY}>
                  <span className="block w-max max-w-[30vw] wrap-anywhere whitespace-normal sm:max-w-56">
                    {resident.name}
                  </span>
                </th>
                <td className="text-muted max-sm:hidden">{resident.level}</td>
                <td className="text-muted max-sm:hidden">{resident.track}</td>
                <td className="text-right text-muted max-sm:hidden">{resident.days}</td>
                {MEASURES.map((measure) => (
                  <FigureCell key={measure.id} resident={resident} measure={measure} />
                ))}
              </tr>
            ))}
            <tr className="*:py-1!">
              <th scope="row" className={STICKY}>
                <span className="block max-w-[30vw] whitespace-normal sm:max-w-56">The whole program</span>
              </th>
              <td colSpan={3} className="max-sm:hidden" />
              {MEASURES.map(({ id, name }) => {
                const total = tenths(sumOf(residents.map(({ figures }) => figures[id].value)));
                return (
                  <td key={id} className={cx("text-right", id === "hours" ? "pr-16!" : "pr-12!")}>
                    <Openable
                      opens={{ measure: id }}
                      label={`${name} in all: ${total}`}
                      className="text-right font-semibold"
                    >
                      {total}
                    </Openable>
                  </td>
                );
              })}
            </tr>
          </tbody>
        </table>
      </Scroller>
      <p className="border-t px-4 py-2 text-xs text-muted">
        {OUTLIER_RULE}{" "}
        <span className="print:hidden">
          Choose a number to see what is behind it, or a heading to sort by the excess.
        </span>
      </p>
    </Card>
  );
}
