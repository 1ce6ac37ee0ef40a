"use client";
import { useCallback, useMemo, useSyncExternalStore } from "react";

const listeners = new Set<() => void>();
// Holds everything written in this page's life, so that a full or blocked store costs only the reload.
const written = new Map<string, string | null>();

function read(key: string): string | null {
  try {
    return written.has(key) ? written.get(key)! : sessionStorage.getItem(key);
  } catch {
    return null;
  }
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

const parse = <T>(text: string | null): T | null => (text === null ? null : (JSON.parse(text) as T));

/** What `useStored` holds at this moment. */
export const readStored = <T>(key: string): T | null => parse<T>(read(key));

/** State that outlives a reload of this tab, such as text not yet sent. Setting null forgets it. */
export function useStored<T>(key: string): [T | null, (value: T | null) => void] {
  const text = useSyncExternalStore(
    subscribe,
    () => read(key),
    () => null,
  );
  const value = useMemo(() => parse<T>(text), [text]);
  const set = useCallback(
    (next: T | null) => {
      const json = next === null ? null : JSON.stringify(next);
      written.set(key, json);
      try {
        sessionStorage.removeItem(key);
        if (json !== null) sessionStorage.setItem(key, json);
      } catch {
        // Kept in `written`.
      }
      for (const listener of listeners) listener();
    },
    [key],
  );
  return [value, set];
}
