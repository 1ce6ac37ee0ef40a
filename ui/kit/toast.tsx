"use client";
import { useSyncExternalStore, type ReactNode } from "react";
import { Notice, type Mood } from "./status";

interface Toast {
  says: string;
  mood: Mood;
}
const NONE: Toast[] = [];
let shown = NONE;
const listeners = new Set<() => void>();

function show(toasts: Toast[]): void {
  shown = toasts;
  for (const listener of listeners) listener();
}

/** A short confirmation, or an error that has no better place. */
export function toast(says: string, mood: Mood = "good"): void {
  const added = { says, mood };
  show([...shown.filter((other) => other.says !== says).slice(-2), added]);
  setTimeout(() => show(shown.filter((other) => other !== added)), mood === "danger" ? 10_000 : 4000);
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function Toasts(): ReactNode {
  const toasts = useSyncExternalStore(
    subscribe,
    () => shown,
    () => NONE,
  );
  return (
    <div
      aria-live="polite"
      className="pointer-events-none fixed inset-x-3 bottom-20 z-60 flex flex-col items-center gap-2 sm:bottom-5 print:hidden"
    >
      {toasts.map(({ says, mood }) => (
        <div key={says} className="w-full max-w-md rounded-lg border shadow-lg">
          <Notice mood={mood}>{says}</Notice>
        </div>
      ))}
    </div>
  );
}
