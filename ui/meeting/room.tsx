"use client";
import { useQuery } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import { createContext, use, useEffect, useEffectEvent, useState, type ReactNode } from "react";
import type { View } from "@/plans/meeting";
import { usePlan } from "../plan/plan-context";
import { useTRPC, useTRPCClient, type Outputs } from "../shell/api";

export type Present = Outputs["meetings"]["present"][number];

/** Who else has this plan open, and who is presenting it. */
export interface Room {
  others: Present[];
  presenter?: Present;
  presenting: boolean;
  present(on: boolean): void;
  /** The presenter's view, while this tab follows it. */
  led?: View;
  follow(on: boolean): void;
  share(view: View): void;
}

const RoomContext = createContext<Room | null>(null);
const HEARTBEAT_MS = 20_000;
const SETTLE_MS = 60;

// `crypto.randomUUID` is missing on a page that is not served over HTTPS.
const newTabId = (): string =>
  "xxxxxxxx-xxxx-4xxx-8xxx-xxxxxxxxxxxx".replaceAll("x", () => Math.floor(Math.random() * 16).toString(16));

export function linkTo(href: string, { draft, compare, layout }: View): string {
  if (compare) return `${href}/compare?drafts=${compare.join()}`;
  const query = [draft && `draft=${draft}`, layout && `layout=${encodeURIComponent(layout)}`];
  return `${href}?${query.filter(Boolean).join("&")}`;
}

export function RoomProvider({ children }: { children: ReactNode }): ReactNode {
  const { planId, href } = usePlan();
  const [trpc, client, router] = [useTRPC(), useTRPCClient(), useRouter()];
  const [tabId] = useState(newTabId);
  const [view, share] = useState<View>({});
  const [ignored, ignore] = useState<string>();
  const everyone = useQuery(trpc.meetings.present.queryOptions({ planId })).data ?? [];

  const send = (now: View | null, present?: boolean): void =>
    void client.meetings.here.mutate({ planId, tabId, view: now, present }).catch(() => undefined);
  const beat = useEffectEvent(() => send(view));
  const leave = useEffectEvent(() => send(null));
  useEffect(() => {
    const [soon, often] = [setTimeout(() => beat(), SETTLE_MS), setInterval(() => beat(), HEARTBEAT_MS)];
    return () => [soon, often].forEach(clearTimeout);
  }, [view]);
  useEffect(() => {
    // A closing page's ordinary requests are cancelled.
    const close = (): void => {
      const body = JSON.stringify({ planId, tabId, view: null });
      fetch("/api/trpc/meetings.here", {
        method: "POST",
        keepalive: true,
        headers: { "content-type": "application/json" },
        body,
      }).catch(() => undefined);
    };
    window.addEventListener("pagehide", close);
    return () => {
      window.removeEventListener("pagehide", close);
      leave();
    };
  }, [planId, tabId]);

  const others = everyone.filter((tab) => tab.tabId !== tabId);
  const presenter = others.find(({ presenting }) => presenting);
  const led = presenter && presenter.tabId !== ignored ? presenter.view : undefined;
  const target = led && (led.draft || led.compare) ? linkTo(href, led) : undefined;
  useEffect(() => {
    if (!target) return;
    if (target.split("?")[0] === window.location.pathname) window.history.replaceState(null, "", target);
    else router.push(target);
  }, [target, router]);

  const room: Room = {
    ...{ others, presenter, led, share },
    presenting: everyone.some((tab) => tab.tabId === tabId && tab.presenting),
    present: (on) => send(view, on),
    follow: (on) => ignore(on ? undefined : presenter?.tabId),
  };
  return <RoomContext value={room}>{children}</RoomContext>;
}

/** With a `view`, also tells the others that this tab has it open. */
export function useRoom(view?: View): Room {
  const room = use(RoomContext);
  if (!room) throw new Error("useRoom is for pages of a plan");
  const { share } = room;
  const shared = view && JSON.stringify(view);
  useEffect(() => {
    if (!shared) return;
    share(JSON.parse(shared) as View);
    return () => share({});
  }, [shared, share]);
  return room;
}
