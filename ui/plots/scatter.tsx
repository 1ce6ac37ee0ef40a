"use client";
import type { ReactNode } from "react";
import { groupBy } from "@/plans/shared/lists";
import { figure, listed } from "@/plans/shared/words";
import { cx } from "../kit";
import { scaleOver } from "./scale";

export interface Point {
  x: number;
  y: number;
  /** A few characters, shown on the point: a draft's number. */
  label: string;
  /** Its name in full. */
  says: string;
  strong?: boolean;
  /** Joined to the other points of the curve, from left to right. */
  onCurve?: boolean;
  onPick?(): void;
}

const percent = (part: number): string => `${part * 100}%`;

/** Points on two metrics. Each is a button; those that coincide stand side by side. */
export function Scatter({ points, xLabel, yLabel }: { points: Point[]; xLabel: string; yLabel: string }): ReactNode {
  const x = scaleOver(
    points.map((point) => point.x),
    { margin: 0.5, ticks: 8 },
  );
  const y = scaleOver(
    points.map((point) => point.y),
    { margin: 0.5, ticks: 5 },
  );
  const curve = points.filter(({ onCurve }) => onCurve).toSorted((a, b) => a.x - b.x);
  const place = (point: { x: number; y: number }): { left: string; bottom: string } => ({
    left: percent(x.at(point.x)),
    bottom: percent(y.at(point.y)),
  });
  return (
    <figure aria-label={listed([yLabel, xLabel])} className="text-xs text-muted tabular-nums">
      <p className="font-medium">{yLabel}</p>
      <div className="relative mt-5 mr-8 mb-8 ml-14 h-64">
        {y.ticks.map((tick) => (
          <div key={tick} aria-hidden className="absolute inset-x-0 border-b" style={{ bottom: percent(y.at(tick)) }}>
            <span className="absolute right-full mr-5 -translate-y-1/2">{figure(tick)}</span>
          </div>
        ))}
        {x.ticks.map((tick) => (
          <span
            key={tick}
            aria-hidden
            className="absolute top-full mt-4 -translate-x-1/2"
            style={{ left: percent(x.at(tick)) }}
          >
            {figure(tick)}
          </span>
        ))}
        <svg
          aria-hidden
          viewBox="0 0 1 1"
          preserveAspectRatio="none"
          className="absolute inset-0 size-full overflow-visible"
        >
          <polyline
            points={curve.map((point) => `${x.at(point.x)},${1 - y.at(point.y)}`).join(" ")}
            vectorEffect="non-scaling-stroke"
            className="fill-none stroke-warn stroke-2"
          />
        </svg>
        {[...groupBy(points, (point) => `${point.x} ${point.y}`)].map(([at, together]) => (
          <div
            key={at}
            className="absolute flex w-max max-w-32 -translate-x-1/2 translate-y-1/2 flex-wrap justify-center"
            style={place(together[0]!)}
          >
            {together.map((point, index) => {
              const says = `${point.says}: ${figure(point.x)} and ${figure(point.y)}`;
              const look = point.onCurve
                ? "border-warn bg-warn-soft text-warn"
                : point.strong
                  ? "border-accent bg-accent text-on-accent"
                  : "border-edge bg-surface text-ink";
              return (
                <button
                  key={index}
                  type="button"
                  aria-label={says}
                  title={says}
                  onClick={point.onPick}
                  className={cx("h-6 min-w-6 rounded-full border px-1 font-semibold hover:z-1 hover:scale-110", look)}
                >
                  {point.label}
                </button>
              );
            })}
          </div>
        ))}
      </div>
      <p className="text-right font-medium">{xLabel}</p>
    </figure>
  );
}
