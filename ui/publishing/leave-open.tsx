"use client";
import { useMutation, useQuery } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import { shiftSays } from "@/plans/month/swaps/words";
import type { OfferedShift } from "@/plans/published/records";
import { counted } from "@/plans/shared/words";
import type { SickCall } from "@/server/swaps/sick-call";
import { Button, Dialog, toast } from "../kit";
import { useTRPC } from "../shell/api";
import { shiftId } from "../swaps/shift-line";

interface LeaveOpenProps {
  call: Omit<SickCall, "shift">;
  shift: OfferedShift;
  /** They miss later shifts too. One of those may be what no repair can staff. */
  more: boolean;
  onDone(): void;
  onCover(): void;
}

export function LeaveOpen({ call, shift, more, onDone, onCover }: LeaveOpenProps): ReactNode {
  const [asking, setAsking] = useState(false);
  const trpc = useTRPC();
  // A repair stays in one month, so it can fail where the other month's residents could cover.
  const covers = useQuery(
    trpc.publishing.covers.queryOptions({ planId: call.planId, person: call.person, shift: shiftId(shift) }),
  ).data;
  const leave = useMutation(
    trpc.publishing.leaveOpen.mutationOptions({
      onSuccess({ version }) {
        toast(`Left open, and published as version ${version}.`);
        onDone();
      },
    }),
  );
  return (
    <>
      {covers && covers.length > 0 && (
        <Button variant="primary" onClick={onCover}>
          See the {counted(covers.length, "resident")} who could take {shift.name}
        </Button>
      )}
      {(!more || covers?.length === 0) && <Button onClick={() => setAsking(true)}>Leave the shift open</Button>}
      {asking && (
        <Dialog
          title={`Leave ${shiftSays(shift)} open?`}
          description="The sick resident comes off it, and nobody takes their place. Any staffing rule that this breaks goes on record as an exception in your name."
          onClose={() => setAsking(false)}
          footer={
            <Button
              variant="danger"
              busy={leave.isPending}
              onClick={() => leave.mutate({ ...call, shift: shiftId(shift) })}
            >
              Leave it open and publish
            </Button>
          }
        />
      )}
    </>
  );
}
