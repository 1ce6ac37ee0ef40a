"use client";
import { focusManager, onlineManager, useQueryClient, type QueryClient } from "@tanstack/react-query";
import { useSubscription } from "@trpc/tanstack-react-query";
import { WifiOff } from "lucide-react";
import { useRouter } from "next/navigation";
import { useEffect, useRef, useState, useSyncExternalStore, type ReactNode } from "react";
import { isRecord } from "@/plans/shared/faults";
import type { LiveEvent } from "@/server/core/events";
import { useTRPC } from "./api";
import { useProgram } from "./program";

/** A tRPC query's key is its path and then its input. */
function refetchStale(client: QueryClient, { topic, planId }: LiveEvent): void {
  const stale = ({ queryKey: [path, options] }: { queryKey: readonly unknown[] }): boolean => {
    const about = isRecord(options) && isRecord(options.input) ? options.input.planId : undefined;
    return topic === "resync" || (Array.isArray(path) && path[0] === topic && (!planId || !about || about === planId));
  };
  // A first fetch that is under way may predate the change, and invalidating alone would not restart it.
  void client
    .cancelQueries({ predicate: (query) => stale(query) && query.state.data === undefined && !query.isStatic() })
    .then(() => client.invalidateQueries({ predicate: stale }));
  if (topic !== "resync") return;
  // A revision is fetched once, and changes only when one of its people is renamed.
  for (const query of client.getQueryCache().findAll({ queryKey: [["plans", "revision"]] })) {
    if (query.getObserversCount()) query.fetch().catch(() => undefined);
    else client.getQueryCache().remove(query);
  }
}

/** Keeps every query on the page current, and says so when it cannot. */
export function Live(): ReactNode {
  const { programId, role } = useProgram();
  const [trpc, client, router] = [useTRPC(), useQueryClient(), useRouter()];
  const online = useSyncExternalStore(
    (listener) => onlineManager.subscribe(listener),
    () => onlineManager.isOnline(),
    () => true,
  );
  // A browser allows six connections to a host, so a tab that is out of sight gives its stream up.
  const visible = useSyncExternalStore(
    (listener) => focusManager.subscribe(listener),
    () => focusManager.isFocused(),
    () => true,
  );
  const [connected, setConnected] = useState(false);
  const { status, error, reset } = useSubscription(
    trpc.live.events.subscriptionOptions(
      { programId },
      {
        enabled: online && visible,
        onData(event) {
          setConnected(true);
          if (event.topic === "members") router.refresh();
          refetchStale(client, event);
        },
      },
    ),
  );

  // A stream that was refused or ended is not retried by itself. If access has changed, the page finds out.
  const refused = (error?.data?.httpStatus ?? 500) < 500;
  useEffect(() => {
    if (!online || !visible || (status !== "error" && status !== "idle")) return;
    if (refused) router.refresh();
    const timer = setTimeout(reset, 2000);
    return () => clearTimeout(timer);
  }, [online, visible, status, refused, reset, router]);

  // What was fetched under another role may no longer be theirs to see.
  const fetchedAs = useRef(role);
  useEffect(() => {
    if (fetchedAs.current !== role) void client.resetQueries();
    fetchedAs.current = role;
  }, [role, client]);

  if (!visible && connected) setConnected(false);
  const lost = !online || (visible && status !== "pending" && (connected || !!error));
  if (!lost) return <span hidden data-live={connected} />;
  return (
    <p role="status" className="flex items-center justify-center gap-2 bg-warn-soft px-3 py-1.5 text-warn print:hidden">
      <WifiOff aria-hidden className="size-4 shrink-0" />
      Connection lost. Reconnecting; what you have typed is kept.
    </p>
  );
}
