"use client";
import { useMutation } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { counted } from "@/plans/shared/words";
import { Button, Card } from "../kit";
import { usePlan } from "../plan/plan-context";
import { useTRPC } from "../shell/api";
import { useBrief } from "../workbench/use-brief";
import { earlierWords, ImportanceBadge } from "./badges";
import type { Board, Deciding } from "./use-deciding";

export function Suggestion({
  board,
  deciding: { find, decide, pending },
}: {
  board: Board;
  deciding: Deciding;
}): ReactNode {
  const denials = find(board.suggestion ?? []).sort((a, b) => a.place - b.place);
  if (!denials.length) return null;
  return (
    <Card
      title="A fair way to settle it"
      description="It weighs how much each request matters, and spares those who were denied before."
    >
      <ul
        aria-label="Suggested denials"
        className="flex max-h-80 flex-col gap-2 overflow-y-auto"
        tabIndex={denials.length > 5 ? 0 : undefined}
      >
        {denials.map(({ id, says, reason, importance, person }) => (
          <li key={id} className="wrap-break-word">
            <span className="font-medium">{says}</span> <ImportanceBadge importance={importance} />
            <p className="text-muted">{[reason, earlierWords(board.earlier[person])].filter(Boolean).join(" · ")}</p>
          </li>
        ))}
      </ul>
      <Button variant="primary" disabled={pending.size > 0} onClick={() => decide(board.suggestion ?? [], "denied")}>
        {denials.length > 1 ? `Deny these ${denials.length}` : "Deny this one"}
      </Button>
    </Card>
  );
}

/** Shown once it is proved that every undecided request can be granted. */
export function Finish({ board }: { board: Board }): ReactNode {
  const { planId, plan, href } = usePlan();
  const [trpc, router] = [useTRPC(), useRouter()];
  const onSuccess = (): void => router.push(href);
  const grant = useMutation(trpc.timeOff.grantTheRest.mutationOptions({ onSuccess }));
  const solve = useMutation(trpc.runs.start.mutationOptions({ onSuccess }));
  const brief = useBrief();
  const { locked, lockedEntries } = brief.input;
  if (board.suggestion?.length !== 0) return null;
  const open = plan.requests.filter(({ status }) => status === "open").length;
  const description = open
    ? `A schedule exists that grants the remaining ${counted(open, "request")}. Once granted, every draft must keep them, and their authors are told.`
    : "Every request has been decided, and a schedule exists that keeps those granted.";
  return (
    <Card title="Nothing clashes" description={description}>
      <div className="flex flex-wrap gap-2">
        {open > 0 && (
          <Button
            variant="primary"
            busy={grant.isPending}
            disabled={solve.isPending}
            onClick={() => grant.mutate({ planId, locked, lockedEntries })}
          >
            Grant the rest and make a draft
          </Button>
        )}
        <Button
          variant={open ? "secondary" : "primary"}
          busy={solve.isPending}
          disabled={grant.isPending}
          onClick={() => solve.mutate({ ...brief.input, planId, ask: { kind: "solve" } })}
        >
          {open ? "Make a draft, leaving them undecided" : "Make a draft"}
        </Button>
      </div>
    </Card>
  );
}
