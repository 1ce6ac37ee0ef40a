"use client";
import { Pencil } from "lucide-react";
import { useState, type ReactNode } from "react";
import { set } from "@/plans/operations";
import { GOAL_NAMES, GOALS, weightsOf, type Goal, type Weights as GoalWeights } from "@/plans/rooms/goals";
import { figure } from "@/plans/shared/words";
import { Button, Card } from "../../../kit";
import { EditDialog, NumberBlank } from "../../../setup";
import { useRooms } from "../use-rooms";

const MEANINGS: Record<Goal, string> = {
  granted: "for each preferred half-day that a surgeon gets",
  extraRooms: "for each half-day with the extra room that a surgeon likes",
  weekly: "for each weekday that is the same for a surgeon in all four weeks",
  biweekly: "for each other weekday that is the same in weeks 1 and 3, and again for weeks 2 and 4",
};

function GoalList({ weight }: { weight(goal: Goal): ReactNode }): ReactNode {
  return (
    <ul className="flex flex-col gap-3">
      {GOALS.map((goal) => (
        <li key={goal} className="flex items-center gap-4">
          <span className="w-18 shrink-0 text-right text-base font-semibold tabular-nums">{weight(goal)}</span>
          <span>
            <span className="block font-medium">{GOAL_NAMES[goal]}</span>
            <span className="text-muted">{MEANINGS[goal]}</span>
          </span>
        </li>
      ))}
    </ul>
  );
}

export function Weights(): ReactNode {
  const weights = weightsOf(useRooms().problem);
  const [editing, setEditing] = useState(false);
  return (
    <Card
      title="Weights"
      description="The points that each goal adds to a draft's score. To insist on a number instead, such as at least 85 weekly patterns, pin that metric beside the draft."
      actions={
        <Button icon={Pencil} onClick={() => setEditing(true)}>
          Edit weights
        </Button>
      }
    >
      <GoalList weight={(goal) => figure(weights[goal])} />
      {editing && (
        <EditDialog<Partial<GoalWeights>>
          title="Edit weights"
          initial={weights}
          operations={(value) => [set("weights", value)]}
          onClose={() => setEditing(false)}
        >
          {({ value, change }) => (
            <GoalList
              weight={(goal) => (
                <NumberBlank
                  label={GOAL_NAMES[goal]}
                  value={value[goal]}
                  onChange={(weight) => change({ [goal]: weight })}
                />
              )}
            />
          )}
        </EditDialog>
      )}
    </Card>
  );
}
