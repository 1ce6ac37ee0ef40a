"use client";
import { useState, type ReactNode } from "react";
import type { YearPerson } from "@/plans/year";
import { Button } from "../../kit";
import { NumberBlank } from "../../setup";
import { useYear } from "./use-year";

type Done = YearPerson["done"];

/** A resident's blocks of each service in earlier years. */
export function EarlierBlocks({ value = {}, onChange }: { value: Done; onChange(done: Done): void }): ReactNode {
  const services = (useYear().year.services ?? []).filter(({ leave }) => !leave);
  const counts = new Map(Object.entries(value));
  const [shown, setShown] = useState(counts.size > 0);
  if (!services.length) return null;
  if (!shown) {
    return (
      <Button className="self-start" onClick={() => setShown(true)}>
        Add blocks from earlier years
      </Button>
    );
  }
  const set = (service: string, count: number | undefined): void => {
    const others = [...counts].filter(([id]) => id !== service);
    const all = count === undefined ? others : [...others, [service, count] as const];
    onChange(all.length ? Object.fromEntries(all) : undefined);
  };
  return (
    <div role="group" aria-label="Blocks from earlier years" className="rounded-lg bg-sunken p-3">
      <p className="font-medium">Blocks from earlier years</p>
      <p className="mb-2 text-xs text-muted">
        They count for prerequisites, and for requirements over the whole residency.
      </p>
      <div className="grid gap-x-6 gap-y-1 sm:grid-cols-2">
        {services.map(({ id, name }) => (
          <div key={id} className="flex items-center justify-between gap-2">
            {name || id}
            <NumberBlank
              whole
              label={`Earlier blocks of ${name || id}`}
              value={counts.get(id)}
              onChange={(count) => set(id, count)}
            />
          </div>
        ))}
      </div>
    </div>
  );
}
