"use client";
import { usePathname, useRouter, useSearchParams } from "next/navigation";
import { useEffect, useEffectEvent, useRef, useState } from "react";
import type { View } from "@/plans/meeting";
import { usePlan } from "../plan/plan-context";
import type { Present } from "./use-presence";

/** How long a presenter may be gone, as in a reload, and still be followed when they are back. */
export const RELOAD_MS = 60_000;

export function linkTo(href: string, { draft, compare, layout, solving }: View): string {
  if (compare) return `${href}/compare?drafts=${compare.join()}`;
  const query = [draft && !solving && `draft=${draft}`, layout && `layout=${encodeURIComponent(layout)}`];
  return `${href}?${query.filter(Boolean).join("&")}`;
}

/** The grid or a comparison. The plan's other pages are not presented. */
export const isPresentable = (view: View): boolean => !!(view.draft ?? view.layout ?? view.compare);

/** The part of an address that says what is on screen. */
const placeOf = (path: string, query: Pick<URLSearchParams, "get">): string =>
  JSON.stringify([path, query.get("draft"), query.get("layout"), query.get("drafts")]);

interface Following {
  /** Whether this tab has chosen to follow. */
  following: boolean;
  /** Absent while they reload. */
  presenter?: Present;
  /** While true, the page stays as it is. */
  waiting: boolean;
  stop(): void;
}

/** Keeps this tab where the presenter is, until its user goes somewhere else. Gives the presenter as last followed. */
export function useFollowing({ following, presenter, waiting, stop }: Following): Present | undefined {
  const { href } = usePlan();
  const router = useRouter();
  const here = placeOf(usePathname(), useSearchParams());
  const end = useEffectEvent(stop);
  const [led, setLed] = useState<Present>();
  const due = following ? (waiting ? led : presenter) : undefined;
  if (due !== led) setLed(due);

  const target = due && !waiting && isPresentable(due.view) ? linkTo(href, due.view) : undefined;
  const trail = useRef({ last: here, asked: new Set<string>() });
  useEffect(() => {
    const { last, asked } = trail.current;
    trail.current.last = here;
    if (!following) return asked.clear();
    const url = target ? new URL(target, window.location.origin) : undefined;
    const there = url && placeOf(url.pathname, url.searchParams);
    if (here === there) return asked.clear();
    if (here !== last && !asked.delete(here)) return end();
    if (!target || !there) return;
    asked.add(there);
    // A push also cancels one that is still under way.
    if (url.pathname === window.location.pathname && asked.size === 1) window.history.replaceState(null, "", target);
    else router.push(target, { scroll: false });
  }, [following, here, target, router]);

  const gone = following && !presenter;
  useEffect(() => {
    if (!gone) return;
    const timer = setTimeout(() => end(), RELOAD_MS);
    return () => clearTimeout(timer);
  }, [gone]);
  return due;
}
