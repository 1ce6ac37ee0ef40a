"use client";
import { useId, useLayoutEffect, useSyncExternalStore } from "react";

const reasons = new Map<string, string>();
const listeners = new Set<() => void>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function changed(): void {
  for (const listener of listeners) listener();
}

/** Says that the user is in the middle of something, so that nobody else's clicks move the page: "you are typing". */
export function useWorking(reason: string | false): void {
  const id = useId();
  useLayoutEffect(() => {
    if (!reason) return;
    reasons.set(id, reason);
    changed();
    return () => {
      reasons.delete(id);
      changed();
    };
  }, [id, reason]);
}

/** What the user has been in the middle of for longest, if anything. */
export const useWorkInHand = (): string | undefined =>
  useSyncExternalStore(
    subscribe,
    () => reasons.values().next().value,
    () => undefined,
  );
