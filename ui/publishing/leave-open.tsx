"use client";
import { useMutation } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import type { OfferedShift } from "@/plans/published/records";
import { shiftSays } from "@/plans/swaps/words";
import type { SickCall } from "@/server/swaps/sick-call";
import { Button, Dialog, toast } from "../kit";
import { useTRPC } from "../shell/api";
import { shiftId } from "../swaps/shift-line";

interface LeaveOpenProps {
  call: Omit<SickCall, "shift">;
  shift: OfferedShift;
  onDone(): void;
}

export function LeaveOpen({ call, shift, onDone }: LeaveOpenProps): ReactNode {
  const [asking, setAsking] = useState(false);
  const leave = useMutation(
    useTRPC().publishing.leaveOpen.mutationOptions({
      onSuccess({ version }) {
        toast(`Left open, and published as version ${version}.`);
        onDone();
      },
    }),
  );
  return (
    <>
      <Button onClick={() => setAsking(true)}>Leave the shift open</Button>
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
