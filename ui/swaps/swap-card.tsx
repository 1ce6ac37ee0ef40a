"use client";
import { useMutation } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import type { OfferedShift } from "@/plans/published/records";
import type { OwnSwap } from "@/server/swaps/list";
import { Badge, Button, Dialog, ErrorNote, toast, type Mood } from "../kit";
import { useTRPC } from "../shell/api";
import { useProgram } from "../shell/program";
import { PickShift, shiftId, ShiftLine } from "./shift-line";

const STANDING: Record<OwnSwap["status"], [string, Mood]> = {
  offered: ["Waiting for an answer", "info"],
  accepted: ["Waiting for a chief", "warn"],
  done: ["Done", "good"],
  undone: ["Taken back", "danger"],
  declined: ["Declined", "neutral"],
  withdrawn: ["Withdrawn", "neutral"],
  refused: ["Not approved", "danger"],
  lapsed: ["No longer possible", "neutral"],
  expired: ["Ran out of time", "neutral"],
};
const BLOCKED: [string, Mood] = ["Does not fit the schedule now", "warn"];

export const needsAnswer = ({ mine, status, blocked }: OwnSwap): boolean => !mine && status === "offered" && !blocked;
export const isLive = ({ status }: OwnSwap): boolean => status === "offered" || status === "accepted";

export function SwapCard({ swap }: { swap: OwnSwap }): ReactNode {
  const { mine, give, take, from, to, trade, note, answer } = swap;
  const [standing, mood] = swap.blocked ? BLOCKED : STANDING[swap.status];
  const title = mine ? `To ${to ?? "everyone who can"}` : `From ${from.name}${to ? "" : ", to all"}`;
  return (
    <li className="flex flex-col gap-3 p-4">
      <div className="flex flex-wrap items-center justify-between gap-2">
        <h3 className="font-semibold">{title}</h3>
        {!needsAnswer(swap) && <Badge mood={mood}>{standing}</Badge>}
      </div>
      <ShiftLine shift={give} lead={mine ? "You give" : "You take"} />
      {take && <ShiftLine shift={take} lead={mine ? "You take" : "You give"} />}
      {!take && isLive(swap) && (
        <p className="text-xs text-muted">{trade ? "In return for another shift." : "Nothing in return."}</p>
      )}
      {swap.withdraws?.map((asked) => (
        <p key={asked} className="font-medium text-warn">
          You asked for “{asked}”. If this goes through, that request is withdrawn.
        </p>
      ))}
      {note && <p className="wrap-break-word">“{note}”</p>}
      {answer && <p className="wrap-break-word">The chief wrote: “{answer}”</p>}
      {swap.status === "undone" && (
        <p className="text-xs text-muted">A chief later published a schedule without it. Go by My month.</p>
      )}
      {isLive(swap) && <Actions swap={swap} />}
    </li>
  );
}

function Actions({ swap }: { swap: OwnSwap }): ReactNode {
  const trpc = useTRPC();
  const input = { programId: useProgram().programId, swapId: swap.id };
  const [replying, setReplying] = useState(false);
  const accept = useMutation(
    trpc.swaps.accept.mutationOptions({
      onSuccess: ({ status }) =>
        toast(status === "done" ? "The swap went through." : "Accepted. It now waits for a chief."),
    }),
  );
  const decline = useMutation(trpc.swaps.decline.mutationOptions());
  const withdraw = useMutation(trpc.swaps.withdraw.mutationOptions());
  if (!needsAnswer(swap)) {
    const undo = swap.mine ? withdraw : decline;
    return (
      <Button className="self-start" busy={undo.isPending} onClick={() => undo.mutate(input)}>
        {swap.mine ? "Withdraw" : swap.blocked ? "Decline" : "Back out"}
      </Button>
    );
  }
  return (
    <div className="flex gap-2 *:flex-1">
      <Button busy={decline.isPending} onClick={() => decline.mutate(input)}>
        Decline
      </Button>
      <Button
        variant="primary"
        busy={accept.isPending}
        onClick={() => (swap.returns ? setReplying(true) : accept.mutate(input))}
      >
        {swap.returns ? "Propose a trade" : "Accept"}
      </Button>
      {replying && <Reply swap={swap} onClose={() => setReplying(false)} />}
    </div>
  );
}

/** The answer to an open call for trades is an ordinary offer, which the caller can then accept. */
function Reply({ swap, onClose }: { swap: OwnSwap; onClose(): void }): ReactNode {
  const [give, setGive] = useState<OfferedShift>();
  const offer = useMutation(
    useTRPC().swaps.offer.mutationOptions({
      meta: { inline: true },
      onSuccess() {
        toast(`Your trade is proposed. It now waits for ${swap.from.name}.`);
        onClose();
      },
    }),
  );
  const send = (): void =>
    give && offer.mutate({ planId: swap.planId, to: swap.from.id, give: shiftId(give), take: shiftId(swap.give) });
  const footer = (
    <Button variant="primary" size="lg" className="w-full" disabled={!give} busy={offer.isPending} onClick={send}>
      Send the offer
    </Button>
  );
  return (
    <Dialog title={`Trade with ${swap.from.name}`} onClose={onClose} footer={footer}>
      <ShiftLine shift={swap.give} lead="You take" />
      <PickShift
        legend="The shift that you give in return"
        options={swap.returns ?? []}
        chosen={give}
        onChoose={setGive}
      />
      <ErrorNote error={offer.error} />
    </Dialog>
  );
}
