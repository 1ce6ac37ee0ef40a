"use client";
import { usePathname } from "next/navigation";
import { createContext, use, useEffect, useEffectEvent, useState, type ReactNode } from "react";
import type { View } from "@/plans/meeting";
import { readStored, useStored, useWorkInHand } from "../kit";
import { usePlan } from "../plan/plan-context";
import { useProgram } from "../shell/program";
import { isPresentable, RELOAD_MS, useFollowing } from "./use-following";
import { usePresence, type Presence, type Present } from "./use-presence";

/** Who else has this plan open, and who is presenting it. */
export interface Room extends Presence {
  presenter?: Present;
  /** This tab has chosen to follow `presenter`. */
  following: boolean;
  follow(on: boolean): void;
  /** Why following waits: "you are typing". */
  paused?: string;
  /** The presenter, with the view that this tab has taken from them. It stands still while following waits. */
  led?: Present;
  share(view: View): void;
}

/** A tab's part in the meeting, stored only between the two halves of a reload, so that a copy of the tab has none. */
interface Part {
  presenting: boolean;
  /** The presenter's user id. */
  followed?: string;
  address: string;
  /** Epoch milliseconds. */
  leftAt: number;
}

function partBeforeReload(key: string): Part | undefined {
  const part = readStored<Part>(key);
  return part && part.address === window.location.href && Date.now() - part.leftAt < RELOAD_MS ? part : undefined;
}

const RoomContext = createContext<Room | null>(null);

export function RoomProvider({ children }: { children: ReactNode }): ReactNode {
  const { planId, href } = usePlan();
  const key = `meeting ${planId} ${useProgram().user.id}`;
  const [, storePart] = useStored<Part>(key);
  const [before] = useState(() => partBeforeReload(key));
  const [followed, setFollowed] = useState(before?.followed);
  const [view, share] = useState<View>({});
  const { others, presenting, present } = usePresence({ ...view, follows: !!followed }, !!before?.presenting);
  const presenter = others.find((tab) => tab.presenting);
  // Whoever takes over has not been chosen.
  if (followed && presenter && presenter.userId !== followed) setFollowed(undefined);

  const paused = useWorkInHand();
  // Until the grid has loaded, it cannot say whether it has unsaved work.
  const loading = usePathname() === href && !isPresentable(view);
  const stop = (): void => setFollowed(undefined);
  const led = useFollowing({ following: !!followed, presenter, waiting: loading || !!paused, stop });

  const keepPart = useEffectEvent(() =>
    storePart({ presenting, followed, address: window.location.href, leftAt: Date.now() }),
  );
  useEffect(() => {
    storePart(null);
    const onHide = (): void => keepPart();
    window.addEventListener("pagehide", onHide);
    return () => window.removeEventListener("pagehide", onHide);
  }, [storePart]);

  const room: Room = {
    others,
    presenter,
    presenting,
    present(on) {
      stop();
      present(on);
    },
    following: !!followed,
    follow: (on) => setFollowed(on ? presenter?.userId : undefined),
    paused,
    led,
    share,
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
