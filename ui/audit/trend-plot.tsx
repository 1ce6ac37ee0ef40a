"use client";
import type { ReactNode } from "react";
import { signed, type MeasureId } from "@/plans/month/audit/measures";
import type { AuditReport } from "@/plans/month/audit/report";
import type { Extreme, Grouping, TrendPoint } from "@/plans/month/audit/residents";
import { monthInWords } from "@/plans/shared/academic-year";
import { scaleOver, type Scale } from "../plots/scale";
import { Openable, useOpenBehind, type Opened } from "./behind";

const [WIDTH, HEIGHT, LEFT, TOP, BOTTOM] = [360, 150, 30, 8, 22];
const MOST_NAMED = 12;

interface PanelProps {
  group: string;
  points: TrendPoint[];
  months: string[];
  scale: Scale;
  opens(month: string, end: Extreme): Opened;
}

function Panel({ group, points, months, scale, opens }: PanelProps): ReactNode {
  const open = useOpenBehind();
  const step = (WIDTH - LEFT) / months.length;
  const x = (month: string): number => LEFT + (months.indexOf(month) + 0.5) * step;
  const y = (value: number): number => TOP + (1 - scale.at(value)) * (HEIGHT - TOP - BOTTOM);
  const ends = points.flatMap(({ month, low, high }) =>
    (low.person === high.person ? [high] : [high, low]).map((end) => ({ month, end })),
  );
  const outliers = ends.filter(({ end }) => end.outlier);
  const named = outliers.toSorted((a, b) => Math.abs(b.end.over) - Math.abs(a.end.over)).slice(0, MOST_NAMED);
  const short = (month: string): string =>
    monthInWords(month).slice(0, 3) + (months.length > 12 ? ` ${month.slice(2, 4)}` : "");
  const says = points.map(
    ({ month, low, high }) => `${monthInWords(month)} ${signed(low.over)} to ${signed(high.over)}`,
  );
  return (
    <figure className="break-inside-avoid">
      <figcaption className="font-medium">{group}</figcaption>
      <svg
        role="img"
        aria-label={`${group}: ${says.join("; ")}`}
        viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
        className="w-full fill-muted text-[10px]"
      >
        {scale.ticks.map((tick) => (
          <g key={tick}>
            <line x1={LEFT} x2={WIDTH} y1={y(tick)} y2={y(tick)} className={tick ? "stroke-line" : "stroke-edge"} />
            <text x={LEFT - 5} y={y(tick) + 3} textAnchor="end">
              {signed(tick)}
            </text>
          </g>
        ))}
        {months
          .filter((_, index) => index % Math.ceil(months.length / (months.length > 12 ? 7 : 12)) === 0)
          .map((month) => (
            <text key={month} x={x(month)} y={HEIGHT - 6} textAnchor="middle">
              {short(month)}
            </text>
          ))}
        {points.map(({ month, low, high }) => (
          <line
            key={month}
            x1={x(month)}
            x2={x(month)}
            y1={y(low.over)}
            y2={y(high.over)}
            strokeWidth={Math.min(7, step * 0.6)}
            className="stroke-accent/25"
          />
        ))}
        <polyline
          points={points.map(({ month, mean }) => `${x(month)},${y(mean)}`).join(" ")}
          strokeWidth={1.25}
          className="fill-none stroke-ink"
        />
        {ends.map(({ month, end }) => (
          <circle
            key={month + end.person}
            cx={x(month)}
            cy={y(end.over)}
            r={Math.min(end.outlier ? 4.5 : 3.5, step * 0.45)}
            onClick={() => open(opens(month, end))}
            className={`cursor-pointer ${end.outlier ? "fill-danger" : "fill-accent"}`}
          >
            <title>{`${opens(month, end).name}, ${monthInWords(month)}: ${signed(end.over)}`}</title>
          </circle>
        ))}
      </svg>
      {named.length > 0 && (
        <p className="text-xs">
          <span className="text-muted">Outliers: </span>
          {named.map(({ month, end }) => (
            <Openable key={month + end.person} opens={opens(month, end)} className="font-medium text-danger">
              {opens(month, end).name} {signed(end.over)} in {short(month)}
            </Openable>
          ))}
          {outliers.length > named.length && (
            <span className="text-muted">and {outliers.length - named.length} more</span>
          )}
        </p>
      )}
    </figure>
  );
}

/** A panel for each group, on one scale: the range of its residents in each month, and its average. */
export function TrendPlot({
  report,
  measure,
  grouping,
}: {
  report: AuditReport;
  measure: MeasureId;
  grouping: Grouping;
}): ReactNode {
  const groups = report.trend[grouping];
  const reach = Math.max(
    1,
    ...groups.flatMap(({ points }) => points[measure].flatMap(({ low, high }) => [-low.over, high.over])),
  );
  const months = [...new Set(report.months.map(({ month }) => month))].sort();
  const names = new Map(report.residents.map(({ person, name }) => [person, name]));
  const opens: PanelProps["opens"] = (month, { person }) => ({
    person,
    name: names.get(person),
    measure,
    from: month,
    to: month,
  });
  return (
    <div className="grid gap-x-6 gap-y-4 sm:grid-cols-2 lg:grid-cols-3 print:grid-cols-3">
      {groups.map(({ group, points }) => (
        <Panel
          key={group}
          group={group}
          points={points[measure]}
          months={months}
          scale={scaleOver([-reach, reach], { ticks: 5 })}
          opens={opens}
        />
      ))}
    </div>
  );
}
