"use client";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import type { Month } from "@/plans/month";
import { unusedId } from "@/plans/month/setup/history";
import { rotationsOf } from "@/plans/month/setup/month-dates";
import { levelTags, withResident } from "@/plans/month/setup/training";
import { Checkbox, Loaded } from "../../kit";
import { usePlan } from "../../plan/plan-context";
import { EditDialog } from "../../setup";
import { useTRPC } from "../../shell/api";
import { useProgram } from "../../shell/program";
import { useMonth } from "./use-month";

export function FromRosterDialog({ onClose }: { onClose(): void }): ReactNode {
  const { month, becoming } = useMonth();
  const here = new Set(Object.values(usePlan().roster));
  const query = useQuery(useTRPC().months.roster.queryOptions({ programId: useProgram().programId }));
  const others = query.data?.filter(({ id }) => !here.has(id)) ?? [];
  const rotations = rotationsOf(month);

  const added = (chosen: string[]): Month =>
    others
      .filter(({ id }) => chosen.includes(id))
      .reduce((changed, { id, name, email, level, track }) => {
        const { from, to } = (level === 1 && rotations.find((each) => each.id === "intern")) || rotations[0]!;
        const person = { id: unusedId(id, changed.people ?? []), name, email: email ?? undefined, from, to };
        return withResident(changed, person, {
          program: track ?? undefined,
          level: level ? levelTags(level) : [],
          groups: [],
        });
      }, month);

  return (
    <EditDialog
      title="Add from the roster"
      description="Each is added for the full month. Edit them afterwards for a half month or a clinic day."
      initial={{ chosen: [] as string[] }}
      missing={({ chosen }) => !chosen.length && "Tick at least one person."}
      operations={({ chosen }) => becoming(added(chosen))}
      saveLabel="Add"
      onClose={onClose}
    >
      {({ value: { chosen }, change }) => (
        <Loaded query={query}>
          {() => (
            <div className="grid gap-1 sm:grid-cols-2">
              {!others.length && (
                <p className="text-muted sm:col-span-2">The roster has nobody who is not already in this month.</p>
              )}
              {others.map(({ id, name, level, track }) => (
                <Checkbox
                  key={id}
                  checked={chosen.includes(id)}
                  onChange={({ target }) =>
                    change({ chosen: target.checked ? [...chosen, id] : chosen.filter((other) => other !== id) })
                  }
                  label={
                    <span>
                      {name}{" "}
                      <span className="text-xs text-muted">
                        {[track?.toUpperCase(), level && `PGY-${level}`].filter(Boolean).join(", ")}
                      </span>
                    </span>
                  }
                />
              ))}
            </div>
          )}
        </Loaded>
      )}
    </EditDialog>
  );
}
