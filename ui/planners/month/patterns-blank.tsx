"use client";
import { Plus, X } from "lucide-react";
import { Fragment, type ReactNode } from "react";
import type { Step } from "@/plans/month/fields";
import { Button, IconButton } from "../../kit";
import { ChoiceBlank, Sentence, type BlankProps } from "../../setup";
import { Shifts } from "./blanks";

const STEP_KINDS = [
  { value: "shift", label: "works" },
  { value: "off", label: "is off" },
  { value: "any", label: "does anything" },
  { value: "none", label: "(remove this day)" },
] as const;

/** Patterns, one to a line, each a step for each day in a row. */
export function PatternsBlank({
  value: patterns = [],
  onChange,
}: Omit<BlankProps<Step[][] | undefined>, "label">): ReactNode {
  const setPattern = (at: number, steps: Step[]): void =>
    onChange(steps.length ? patterns.with(at, steps) : patterns.toSpliced(at, 1));
  return (
    <div className="flex w-full flex-col items-start gap-2">
      {patterns.map((steps, at) => (
        <div
          key={at}
          role="group"
          aria-label={`Pattern ${at + 1}`}
          className="flex w-full items-start gap-1 rounded-md border bg-surface p-2"
        >
          <div className="min-w-0 flex-1">
            <Sentence>
              {steps.map((step, day) => (
                <Fragment key={day}>
                  {day > 0 && <span className="text-muted">then</span>}
                  <ChoiceBlank<(typeof STEP_KINDS)[number]["value"]>
                    label={`Day ${day + 1}`}
                    value={Array.isArray(step) ? "shift" : step}
                    options={STEP_KINDS}
                    onChange={(kind) =>
                      setPattern(
                        at,
                        kind === "none" ? steps.toSpliced(day, 1) : steps.with(day, kind === "shift" ? [] : kind),
                      )
                    }
                  />
                  {Array.isArray(step) && (
                    <Shifts
                      label={`Shifts on day ${day + 1}`}
                      value={step}
                      onChange={(shifts = []) => setPattern(at, steps.with(day, shifts))}
                    />
                  )}
                </Fragment>
              ))}
              <IconButton label="Add a day" icon={Plus} onClick={() => setPattern(at, [...steps, []])} />
            </Sentence>
          </div>
          <IconButton label="Remove this pattern" icon={X} onClick={() => setPattern(at, [])} />
        </div>
      ))}
      <Button variant="quiet" icon={Plus} onClick={() => onChange([...patterns, [[], "off", []]])}>
        Add a pattern
      </Button>
    </div>
  );
}
