"use client";
import { useSearchParams } from "next/navigation";

/** Changes the address's query without loading anything, so that every view has a link. */
export function setQuery(changes: Record<string, string | number | undefined>): void {
  const url = new URL(window.location.href);
  for (const [name, value] of Object.entries(changes)) {
    if (value === undefined) url.searchParams.delete(name);
    else url.searchParams.set(name, String(value));
  }
  if (url.href !== window.location.href) window.history.replaceState(null, "", url.href.replaceAll("%2C", ","));
}

export const useQueryValue = (name: string): string | undefined => useSearchParams().get(name) ?? undefined;
