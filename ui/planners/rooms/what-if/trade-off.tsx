"use client";
import { useState, type ReactNode } from "react";
import { GOAL_NAMES, GOALS, type Goal } from "@/plans/rooms/goals";
import { Scatter, type Point } from "../../../plots/scatter";
import { ChoiceBlank, Sentence } from "../../../setup";
import type { CasesProps } from "./cases-table";

const AXES = GOALS.map((goal) => ({ value: goal, label: GOAL_NAMES[goal] }));

/** The weightings on any two goals. A line joins those that no other beats on both. */
export function TradeOff({ asIs, cases, chosen, pick }: CasesProps): ReactNode {
  const [across, setAcross] = useState<Goal>("granted");
  const [up, setUp] = useState<Goal>("extraRooms");
  const points = [asIs, ...cases].flatMap((answer, index): Point[] => {
    const { [across]: x, [up]: y } = answer.draft?.summary.standings ?? {};
    if (x === undefined || y === undefined) return [];
    const onPick = index ? () => pick(answer.runId) : undefined;
    return [
      { x, y, label: index ? String(index) : "Now", says: answer.name, strong: answer === chosen || !index, onPick },
    ];
  });
  const beaten = ({ x, y }: Point): boolean =>
    points.some((other) => other.x >= x && other.y >= y && (other.x > x || other.y > y));
  return (
    <>
      <Sentence>
        <ChoiceBlank label="Up the plot" options={AXES} value={up} onChange={setUp} /> against
        <ChoiceBlank label="Across the plot" options={AXES} value={across} onChange={setAcross} />
        <span className="text-muted">The line joins the weightings that no other beats on both.</span>
      </Sentence>
      {points.length > 0 && (
        <Scatter
          points={points.map((point) => ({ ...point, onCurve: !beaten(point) }))}
          xLabel={GOAL_NAMES[across]}
          yLabel={GOAL_NAMES[up]}
        />
      )}
    </>
  );
}
