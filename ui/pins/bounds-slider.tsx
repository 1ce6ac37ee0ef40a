"use client";
import { useRef, type KeyboardEvent, type PointerEvent, type ReactNode } from "react";
import { figure } from "@/plans/shared/words";
import { cx } from "../kit";
import type { Scale } from "../plots/scale";

export interface Bounds {
  min?: number;
  max?: number;
}

interface SliderProps {
  label: string;
  scale: Scale;
  bounds: Bounds;
  /** A spread or an imbalance has no lower bound. */
  ends: ("min" | "max")[];
  /** Values to mark on the same axis. */
  marks?: { value: number; says: string; reach?: boolean }[];
  /** A hint of where a pin would go. */
  faint?: boolean;
  onMove(bounds: Bounds): void;
  onCommit(bounds: Bounds): void;
}

const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 };

/** A pin drawn on its metric's axis. An end with no bound rests at the axis's end, and dragging it in sets one. */
export function BoundsSlider({
  label,
  scale,
  bounds,
  ends,
  marks = [],
  faint,
  onMove,
  onCommit,
}: SliderProps): ReactNode {
  const track = useRef<HTMLDivElement>(null);
  const moved = useRef<Bounds>(null);
  const at = { min: bounds.min ?? scale.low, max: bounds.max ?? scale.high };
  const left = (value: number): string => `${scale.at(value) * 100}%`;
  const move = (end: "min" | "max", to: number): void => {
    const value = Math.max(scale.low, Math.min(scale.high, Math.round(to)));
    if (value === at[end]) return;
    moved.current = { ...bounds, [end]: end === "min" ? Math.min(value, at.max) : Math.max(value, at.min) };
    onMove(moved.current);
  };
  const commit = (): void => {
    if (moved.current) onCommit(moved.current);
    moved.current = null;
  };
  const drag = (end: "min" | "max", event: PointerEvent): void => {
    const box = track.current?.getBoundingClientRect();
    if (box && event.currentTarget.hasPointerCapture(event.pointerId))
      move(end, scale.low + ((event.clientX - box.left) / box.width) * (scale.high - scale.low));
  };
  const press = (end: "min" | "max", event: KeyboardEvent): void => {
    if (event.key === "Enter") commit();
    if (!(event.key in STEPS)) return;
    event.preventDefault();
    move(end, at[end] + STEPS[event.key]!);
  };
  return (
    <div ref={track} className="relative h-6">
      <div className="absolute inset-x-0 top-3 border-t" />
      {!faint && (
        <div
          className="absolute top-2.5 h-[5px] rounded-full bg-accent/35"
          style={{ left: left(at.min), right: `calc(100% - ${left(at.max)})` }}
        />
      )}
      {marks.map(({ value, says, reach }) => (
        <span
          key={says}
          title={says}
          style={{ left: left(value) }}
          className={cx(
            "absolute top-2 size-2 -translate-x-1/2",
            reach ? "rotate-45 border border-good" : "z-1 rounded-full bg-ink",
          )}
        />
      ))}
      {ends.map((end) => (
        <div
          key={end}
          role="slider"
          tabIndex={0}
          aria-label={`${label}: at ${end === "min" ? "least" : "most"}`}
          title={`Drag to pin ${end === "min" ? "a lower" : "an upper"} bound`}
          aria-valuemin={scale.low}
          aria-valuemax={scale.high}
          aria-valuenow={at[end]}
          aria-valuetext={bounds[end] === undefined ? "no bound" : figure(at[end])}
          style={{ left: left(at[end]) }}
          className={cx(
            "absolute top-0 flex size-6 cursor-ew-resize touch-none items-center rounded-sm",
            end === "min" ? "-translate-x-full justify-end" : "justify-start",
          )}
          onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
          onPointerMove={(event) => drag(end, event)}
          onPointerUp={commit}
          onKeyDown={(event) => press(end, event)}
          onBlur={commit}
        >
          <span
            className={cx(
              "h-3 w-2 border",
              end === "min" ? "rounded-l" : "rounded-r",
              bounds[end] === undefined ? "border-edge bg-surface" : "border-accent bg-accent",
            )}
          />
        </div>
      ))}
    </div>
  );
}
