"use client";
import { useMutation, useQuery } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import type { WaitingSwap } from "@/server/swaps/list";
import { Button, Card, Field, Input, Loaded, Notice, Switch, toast } from "../kit";
import { Sentences } from "../publishing/affected-list";
import { useTRPC } from "../shell/api";
import { useProgram } from "../shell/program";
import { ShiftLine } from "./shift-line";

const SETTING = "Let swaps that break no pin go through without a chief";

export function Approvals(): ReactNode {
  const { programId } = useProgram();
  const trpc = useTRPC();
  const query = useQuery(trpc.swaps.waiting.queryOptions({ programId }));
  const setting = useMutation(trpc.swaps.letThrough.mutationOptions());
  return (
    <Card flush title="For a chief to approve">
      <Loaded query={query}>
        {({ swaps, letThrough }) => (
          <>
            <ul className="divide-y">
              {swaps.map((swap) => (
                <Approval key={swap.id} swap={swap} />
              ))}
            </ul>
            {!swaps.length && <p className="p-4 text-muted">No swap is waiting.</p>}
            <div className="flex items-center justify-between gap-4 border-t px-4 py-3 text-muted">
              {SETTING}
              <Switch
                label={SETTING}
                checked={setting.isPending ? setting.variables.on : letThrough}
                onChange={(on) => setting.mutate({ programId, on })}
              />
            </div>
          </>
        )}
      </Loaded>
    </Card>
  );
}

function Approval({ swap }: { swap: WaitingSwap }): ReactNode {
  const { from, to, give, take, note, pins, blocks } = swap;
  const trpc = useTRPC();
  const [answer, setAnswer] = useState("");
  const input = { programId: useProgram().programId, swapId: swap.id, answer };
  const approve = useMutation(
    trpc.swaps.approve.mutationOptions({
      onSuccess: ({ version }) => toast(`Approved, and published as version ${version}.`),
    }),
  );
  const refuse = useMutation(trpc.swaps.refuse.mutationOptions());
  return (
    <li className="flex flex-col gap-3 p-4">
      <h3 className="font-semibold">
        {from.name} and {to}
      </h3>
      <ShiftLine shift={give} lead={`to ${to}`} />
      {take && <ShiftLine shift={take} lead={`to ${from.name}`} />}
      {note && <p className="wrap-break-word">“{note}”</p>}
      {blocks.length > 0 ? (
        <Notice mood="danger" title="It would now break a rule">
          <Sentences lines={blocks} />
        </Notice>
      ) : pins.length > 0 ? (
        <Notice mood="warn" title={`It keeps every rule, and breaks ${pins.length > 1 ? "pins" : "a pin"}`}>
          <Sentences lines={pins.map(({ says }) => says)} />
        </Notice>
      ) : (
        <Notice mood="good">It breaks no rule and no pin.</Notice>
      )}
      <Field label="Message to both residents (optional)">
        <Input value={answer} maxLength={500} onChange={(event) => setAnswer(event.target.value)} />
      </Field>
      <div className="flex gap-2 *:flex-1">
        <Button busy={refuse.isPending} onClick={() => refuse.mutate(input)}>
          Turn down
        </Button>
        <Button
          variant="primary"
          disabled={blocks.length > 0}
          busy={approve.isPending}
          onClick={() => approve.mutate({ ...input, seen: pins.map(({ key }) => key) })}
        >
          Approve
        </Button>
      </div>
    </li>
  );
}
