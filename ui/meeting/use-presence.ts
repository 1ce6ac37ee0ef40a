"use client";
import { useQuery } from "@tanstack/react-query";
import { useEffect, useEffectEvent, useRef, useState } from "react";
import type { View } from "@/plans/meeting";
import { toast } from "../kit";
import { usePlan } from "../plan/plan-context";
import { useTRPC, useTRPCClient, type Outputs } from "../shell/api";

export type Present = Outputs["meetings"]["present"][number];

const HEARTBEAT_MS = 20_000;
const SETTLE_MS = 60;

// `crypto.randomUUID` is missing on a page that is not served over HTTPS.
const newTabId = (): string =>
  "xxxxxxxx-xxxx-4xxx-8xxx-xxxxxxxxxxxx".replaceAll("x", () => Math.floor(Math.random() * 16).toString(16));

export interface Presence {
  others: Present[];
  presenting: boolean;
  present(on: boolean): void;
}

/** Tells the server what this tab has open, and hears what the others have. With `resume`, it was presenting before a reload. */
export function usePresence(view: View, resume: boolean): Presence {
  const { planId } = usePlan();
  const [trpc, client] = [useTRPC(), useTRPCClient()];
  const [tabId] = useState(newTabId);
  const everyone = useQuery(trpc.meetings.present.queryOptions({ planId })).data ?? [];
  const presenting = everyone.some((tab) => tab.tabId === tabId && tab.presenting);
  // Unsaved edits are private until their author presents.
  const shared = JSON.stringify(presenting ? view : { ...view, edits: undefined });

  // One at a time, so that an older view never lands after a newer one. A view that has been overtaken is not sent.
  const queue = useRef({ last: Promise.resolve(), turn: 0, resume });
  const send = (now: View | null, present?: boolean): void => {
    const own = queue.current;
    const turn = ++own.turn;
    own.last = own.last.then(async () => {
      if (turn !== own.turn && present === undefined) return;
      try {
        await client.meetings.here.mutate({ planId, tabId, view: now, present, resume: !!now && own.resume });
        own.resume = false;
      } catch {
        if (present !== undefined)
          toast(`Presenting could not be ${present ? "started" : "stopped"}. Try again.`, "danger");
      }
    });
  };
  const beat = useEffectEvent(() => send(JSON.parse(shared) as View));
  const leave = useEffectEvent(() => send(null));
  useEffect(() => {
    const [soon, often] = [setTimeout(() => beat(), SETTLE_MS), setInterval(() => beat(), HEARTBEAT_MS)];
    return () => [soon, often].forEach(clearTimeout);
  }, [shared]);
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

  return {
    others: everyone.filter((tab) => tab.tabId !== tabId),
    presenting,
    present: (on) => send(on ? view : { ...view, edits: undefined }, on),
  };
}
