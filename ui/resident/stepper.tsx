"use client";
import { ChevronLeft, ChevronRight } from "lucide-react";
import { useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import { Button, IconButton } from "../kit";

/** One part of the address, so that a reload or a shared link shows the same. A value that is not `valid` counts as none. */
export function useParam(
  name: string,
  valid: (value: string) => boolean,
): [string | undefined, (value?: string) => void] {
  const value = useSearchParams().get(name);
  const set = (next?: string): void =>
    history.replaceState(null, "", next ? `?${name}=${encodeURIComponent(next)}` : location.pathname);
  return [value && valid(value) ? value : undefined, set];
}

interface StepperProps {
  title: string;
  /** "month", "week". */
  unit: string;
  onStep(by: 1 | -1): void;
  /** Missing while today is in view. */
  onToday?(): void;
}

export function Stepper({ title, unit, onStep, onToday }: StepperProps): ReactNode {
  return (
    <div className="flex items-center gap-1 py-2 pr-2 pl-4">
      <h2 aria-live="polite" className="flex-1 text-base font-semibold">
        {title}
      </h2>
      {onToday && (
        <Button variant="quiet" onClick={() => onToday()}>
          Today
        </Button>
      )}
      <IconButton label={`Previous ${unit}`} icon={ChevronLeft} onClick={() => onStep(-1)} />
      <IconButton label={`Next ${unit}`} icon={ChevronRight} onClick={() => onStep(1)} />
    </div>
  );
}
