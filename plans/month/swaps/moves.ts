import type { OfferedShift, SwapStatus } from "../../published/records";

/** A stored swap. People go by their ids on the roster. */
export interface SwapState {
  status: SwapStatus;
  fromPerson: string;
  toPerson: string | null;
  offeredTo: string[];
  trade: boolean;
  give: OfferedShift;
  take: OfferedShift | null;
  note: string | null;
}

/** What someone does to a swap. */
export type Act =
  | { kind: "accept"; by: string }
  | { kind: "letThrough"; by: string; version: number }
  | { kind: "decline"; by: string }
  | { kind: "withdraw" }
  | { kind: "approve"; version: number; answer?: string; userId: string | null }
  | { kind: "refuse"; answer?: string; userId: string | null };

/** What befalls a swap because of something else. */
export type Consequence =
  | { kind: "lapse"; why: string }
  | { kind: "leave"; person: string }
  | { kind: "expire"; quietly: boolean }
  | { kind: "close" }
  | { kind: "undo"; version: number }
  | { kind: "restore"; version: number };

export type Move = Act | Consequence;

export const LIVE = ["offered", "accepted"] as const;

/** The states in which each move can be made. */
export const MOVES_FROM: Record<Move["kind"], readonly SwapStatus[]> = {
  accept: ["offered"],
  letThrough: ["offered"],
  decline: LIVE,
  withdraw: LIVE,
  approve: ["accepted"],
  refuse: ["accepted"],
  lapse: LIVE,
  leave: LIVE,
  expire: LIVE,
  close: ["offered"],
  undo: ["done"],
  restore: ["undone"],
};
