"use client";
import { useState, type ComponentProps, type ReactNode } from "react";
import { put } from "@/plans/operations";
import type { PinInfo, Report } from "@/plans/planner";
import type { Reach } from "@/plans/review/pinning";
import { takesOnlyMax } from "@/plans/shared/pins";
import { bounds as boundsInWords, capital } from "@/plans/shared/words";
import { cx, Switch } from "../kit";
import { useChangePlan, usePlan } from "../plan/plan-context";
import { BoundsSlider, type Bounds } from "./bounds-slider";
import { PinNote } from "./pin-note";

interface PinLaneProps extends Pick<ComponentProps<typeof BoundsSlider>, "scale" | "marks"> {
  /** A pin with no bounds is not in the plan yet: dragging it puts it there. */
  info: PinInfo;
  report: Report | undefined;
  reach: Reach | undefined;
  onEdit(): void;
}

/** One pin under its metric's plot: its bounds to drag, its switch, and whom it affects. */
export function PinLane({ info, scale, marks, report, reach, onEdit }: PinLaneProps): ReactNode {
  const { plan, revision } = usePlan();
  const change = useChangePlan({ refetch: "plans" });
  const [dragged, setDragged] = useState<Bounds & { base: number }>();
  const { pin, metric } = info;
  const { min, max } = dragged ?? pin;
  const bounded = min !== undefined || max !== undefined;
  const commit = (bounds: Bounds): void =>
    change.mutate(
      { base: dragged?.base, operations: [put("pins", { ...pin, name: undefined, ...bounds })] },
      { onSettled: () => setDragged(undefined) },
    );
  const says = dragged ? boundsInWords(min, max) : info.says.replace(`${metric.name}: `, "");
  return (
    <div>
      {!pin.disabled && (
        <div className="px-3">
          <BoundsSlider
            label={metric.name}
            {...{ scale, marks }}
            bounds={{ min, max }}
            ends={takesOnlyMax(pin) ? ["max"] : ["min", "max"]}
            faint={!bounded}
            onMove={(bounds) => setDragged({ ...bounds, base: dragged?.base ?? revision })}
            onCommit={commit}
          />
        </div>
      )}
      {bounded && (
        <div className="flex items-center gap-2">
          <button
            type="button"
            title="Change this pin"
            onClick={onEdit}
            className={cx(
              "min-h-6 min-w-0 flex-1 text-left text-xs hover:underline",
              pin.disabled ? "text-muted line-through" : "font-medium text-accent",
            )}
          >
            {capital(says)}
          </button>
          <Switch
            label={info.says}
            checked={!pin.disabled}
            disabled={change.isPending || !!dragged}
            onChange={(on) => change.mutate({ operations: [put("pins", { ...pin, disabled: on ? undefined : true })] })}
          />
        </div>
      )}
      {bounded && !pin.disabled && (
        <PinNote plan={plan} report={report} info={{ ...info, pin: { ...pin, min, max } }} reach={reach} />
      )}
    </div>
  );
}
