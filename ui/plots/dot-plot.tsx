import { useState, type ReactNode } from "react";
import { tenths } from "@/plans/month/audit/measures";
import { groupBy } from "@/plans/shared/lists";
import { figure, listed } from "@/plans/shared/words";
import type { Scale } from "./scale";

export interface Dot {
  id: string;
  name: string;
  value: number;
  /** Their fair share, on a metric that is to be even. */
  fair?: number;
  /** Outside a pin. */
  flagged: boolean;
}

interface DotPlotProps {
  dots: Dot[];
  scale: Scale;
  label: string;
  /** The id of the dot pointed at, or nothing when the pointer leaves it. */
  onPoint(id: string | undefined): void;
}

const STACK = 3;
const PITCH = 7;
const NOMINAL_WIDTH = 280;

/** One dot for each person. Equal values pile up three high, then side by side. Fair shares are notches on the axis. */
export function DotPlot({ dots, scale, label, onPoint }: DotPlotProps): ReactNode {
  const bins = Math.min(scale.high - scale.low, NOMINAL_WIDTH / PITCH);
  const piles = groupBy(dots, ({ value }) => Math.round(scale.at(value) * bins));
  const base = STACK * PITCH + 2;
  const [pointed, setPointed] = useState<string>();
  const point = (id: string | undefined): void => {
    setPointed(id);
    onPoint(id);
  };
  const shares = groupBy(
    dots.filter(({ fair }) => fair !== undefined),
    ({ fair }) => tenths(fair!),
  );
  const along = (value: number): string => `${Math.max(0, scale.at(value)) * 100}%`;
  const chosen = dots.find(({ id }) => id === pointed);
  return (
    <svg
      role="img"
      aria-label={label}
      className="block w-full overflow-visible"
      height={base + 15}
      onPointerLeave={() => point(undefined)}
    >
      <line x2="100%" y1={base} y2={base} className="stroke-line" />
      {scale.ticks.map((tick) => (
        <text
          key={tick}
          x={`${scale.at(tick) * 100}%`}
          y={base + 13}
          textAnchor="middle"
          className="fill-muted text-2xs"
        >
          {figure(tick)}
        </text>
      ))}
      {[...shares].map(([share, sharers]) => (
        <line
          key={share}
          x1={along(share)}
          x2={along(share)}
          y1={base - 1}
          y2={base + 4}
          strokeWidth={2}
          data-share={share}
          className={chosen && !sharers.includes(chosen) ? "stroke-line" : "stroke-ink"}
        >
          <title>{`A fair share of ${share} for ${listed(
            sharers.map(({ name }) => name),
            "and",
            4,
          )}`}</title>
        </line>
      ))}
      {chosen?.fair !== undefined && (
        <line
          x1={along(chosen.value)}
          x2={along(chosen.fair)}
          y1={base}
          y2={base}
          strokeWidth={2}
          className="stroke-ink"
        />
      )}
      {[...piles].flatMap(([bin, pile]) => {
        const columns = Math.ceil(pile.length / STACK);
        const pitch = Math.min(PITCH, Math.min(42, (NOMINAL_WIDTH / bins) * 0.85) / columns);
        // A pile at either end of the axis grows inward.
        const middle = (columns - 1) * (bin === 0 ? 0 : bin === bins ? 1 : 0.5);
        return pile.map((dot, index) => (
          <circle
            key={dot.id}
            cx={`${(bin / bins) * 100}%`}
            cy={base - 4.5 - (index % STACK) * PITCH}
            r={3}
            transform={`translate(${(Math.floor(index / STACK) - middle) * pitch})`}
            data-dot={dot.name}
            onPointerEnter={() => point(dot.id)}
            className={`stroke-transparent hover:fill-ink hover:stroke-ink ${dot.flagged ? "fill-danger" : "fill-accent"}`}
          >
            <title>{`${dot.name}: ${figure(dot.value)}${dot.fair === undefined ? "" : `, against a fair share of ${tenths(dot.fair)}`}`}</title>
          </circle>
        ));
      })}
    </svg>
  );
}
