"use client";
import { usePathname, useSearchParams } from "next/navigation";
import { useEffect, useSyncExternalStore } from "react";

/**
 * The address that `setQuery` wrote, until the router shows it too. The router follows in a transition, and on a
 * slow machine the next click would meanwhile act on the old value.
 */
let ahead: URL | undefined;
const listeners = new Set<() => void>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Changes the address's query without loading anything, so that every view has a link. */
export function setQuery(changes: Record<string, string | number | undefined>): void {
  const url = new URL(window.location.href);
  for (const [name, value] of Object.entries(changes)) {
    if (value === undefined) url.searchParams.delete(name);
    else url.searchParams.set(name, String(value));
  }
  const address = url.href.replaceAll("%2C", ",");
  if (url.href === window.location.href || address === window.location.href) return;
  window.history.replaceState(null, "", address);
  ahead = new URL(address);
  for (const listener of listeners) listener();
}

export function useQueryValue(name: string): string | undefined {
  const [pathname, routed] = [usePathname(), useSearchParams()];
  useEffect(() => {
    if (routed.toString() === ahead?.searchParams.toString()) ahead = undefined;
  }, [routed]);
  const fromRouter = (): string | undefined => routed.get(name) ?? undefined;
  const newest = (): string | undefined =>
    ahead?.href === window.location.href && ahead.pathname === pathname
      ? (ahead.searchParams.get(name) ?? undefined)
      : fromRouter();
  return useSyncExternalStore(subscribe, newest, fromRouter);
}
