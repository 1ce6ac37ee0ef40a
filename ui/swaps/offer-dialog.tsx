"use client";
import { skipToken, useMutation, useQuery } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import type { OfferedShift } from "@/plans/published/records";
import { counted } from "@/plans/shared/words";
import { Button, Dialog, ErrorNote, Field, Input, Loaded, Notice, Options, Segmented, Select, toast } from "../kit";
import { useTRPC } from "../shell/api";
import { PickShift, shiftId, ShiftLine } from "./shift-line";

const KINDS = [
  { value: "trade", label: "Trade it" },
  { value: "give", label: "Give it away" },
] as const;

/** Everything that it lists is within the rules, so an offer made here is refused only if the schedule moves meanwhile. */
export function OfferDialog({
  shift,
  onClose,
}: {
  shift: OfferedShift & { planId: string };
  onClose(): void;
}): ReactNode {
  const trpc = useTRPC();
  const [kind, setKind] = useState<"trade" | "give">("trade");
  const [picked, setPicked] = useState("");
  const [take, setTake] = useState<OfferedShift>();
  const [note, setNote] = useState("");
  const trade = kind === "trade";
  const asking = { planId: shift.planId, give: shiftId(shift) };

  const takers = useQuery(trpc.swaps.takers.queryOptions({ ...asking, trade }));
  const colleague = takers.data?.colleagues.find(({ id }) => id === picked);
  const returns = useQuery(
    trpc.swaps.returns.queryOptions(trade && colleague ? { ...asking, to: colleague.id } : skipToken),
  );
  const offer = useMutation(
    trpc.swaps.offer.mutationOptions({
      meta: { inline: true },
      onSuccess({ offeredTo }) {
        toast(
          `Offered to ${colleague?.name ?? counted(offeredTo, "colleague")}. It stays yours until the swap goes through.`,
        );
        onClose();
      },
    }),
  );
  const wanted = trade && colleague ? take : undefined;
  const ready = Boolean(takers.data?.colleagues.length) && (!trade || !colleague || wanted !== undefined);
  const send = (): void => offer.mutate({ ...asking, trade, note, to: colleague?.id, take: wanted && shiftId(wanted) });

  const footer = (
    <Button variant="primary" size="lg" className="w-full" disabled={!ready} busy={offer.isPending} onClick={send}>
      Send the offer
    </Button>
  );
  return (
    <Dialog title="Swap a shift" onClose={onClose} footer={footer}>
      <ShiftLine shift={shift} />
      <Segmented label="Kind of swap" value={kind} options={KINDS} onChange={(chosen) => setKind(chosen)} />
      <Loaded query={takers}>
        {({ colleagues, why }) =>
          colleagues.length ? (
            <>
              <Field
                label="Offer it to"
                hint={
                  trade && !colleague
                    ? "Each can answer with a shift of theirs, and you choose."
                    : "Only colleagues who can take it within the rules are listed."
                }
              >
                <Select
                  value={colleague?.id ?? ""}
                  onChange={(event) => {
                    setPicked(event.target.value);
                    setTake(undefined);
                  }}
                >
                  <option value="">Everyone who can ({colleagues.length})</option>
                  <Options items={colleagues} />
                </Select>
              </Field>
              {trade && colleague && (
                <Loaded query={returns}>
                  {(options) => (
                    <PickShift
                      legend="The shift that you take in return"
                      options={options}
                      chosen={take}
                      onChoose={setTake}
                    />
                  )}
                </Loaded>
              )}
              <Field label="Message (optional)" hint="Your colleagues and the chiefs will read it.">
                <Input value={note} maxLength={500} onChange={(event) => setNote(event.target.value)} />
              </Field>
            </>
          ) : (
            <Notice title={trade ? "Nobody can trade for this shift" : "Nobody can take this shift"}>
              {why ?? "It would not fit the program's rules."} {trade ? "Try giving it away" : "Try a trade"}, or talk
              to a chief.
            </Notice>
          )
        }
      </Loaded>
      <ErrorNote error={offer.error} />
    </Dialog>
  );
}
