"use client";
import { useMutation, useQuery } from "@tanstack/react-query";
import { ArrowLeftRight, ChevronDown, DoorClosed, FlaskConical, Funnel, History, Scale, UserPlus } from "lucide-react";
import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import type { Question } from "@/plans/rooms/what-ifs";
import { Button, Menu, MenuItem, MenuSeparator } from "../../../kit";
import { usePlan } from "../../../plan/plan-context";
import { useTRPC } from "../../../shell/api";
import { useBrief } from "../../../workbench/use-brief";
import { QuestionDialog } from "./question-dialog";

/** Asks a what-if, and goes to its answer. Those that need details open a dialog first. */
export function WhatIfMenu({ draft }: { draft: number | undefined }): ReactNode {
  const { planId, plan, href } = usePlan();
  const [trpc, router] = [useTRPC(), useRouter()];
  const [detailing, setDetailing] = useState<Question>();
  const brief = useBrief(draft);
  const earlier = useQuery(trpc.rooms.whatIfs.queryOptions({ planId })).data?.length;
  const asking = useMutation(
    trpc.rooms.ask.mutationOptions({
      onSuccess({ whatIfId }) {
        setDetailing(undefined);
        router.push(`${href}/what-if?id=${whatIfId}`);
      },
    }),
  );
  const ask = (question: Question): void => asking.mutate({ ...brief.input, planId, question });
  const [surgeon] = plan.grid.people;
  const trigger = (
    <Button icon={FlaskConical} busy={asking.isPending} disabled={!surgeon}>
      What if <ChevronDown aria-hidden className="size-4" />
    </Button>
  );
  return (
    <>
      <Menu trigger={trigger}>
        <MenuItem
          icon={Scale}
          hint="Thirty weightings on a trade-off plot, in up to five minutes"
          onSelect={() => ask({ kind: "weights" })}
        >
          What do other weights give?
        </MenuItem>
        <MenuItem icon={DoorClosed} onSelect={() => setDetailing({ kind: "loseRooms", rooms: 1 })}>
          What if we lose rooms?
        </MenuItem>
        <MenuItem icon={ArrowLeftRight} onSelect={() => setDetailing({ kind: "switches" })}>
          What if we allow more midday switches?
        </MenuItem>
        <MenuItem icon={UserPlus} onSelect={() => setDetailing({ kind: "hire", like: surgeon!.id })}>
          What if we hire a surgeon?
        </MenuItem>
        <MenuItem icon={Funnel} hint="Tries one more room in each type" onSelect={() => ask({ kind: "bottleneck" })}>
          Which room type is the bottleneck?
        </MenuItem>
        {!!earlier && (
          <>
            <MenuSeparator />
            <MenuItem icon={History} onSelect={() => router.push(`${href}/what-if`)}>
              Earlier answers
            </MenuItem>
          </>
        )}
      </Menu>
      {detailing && (
        <QuestionDialog
          question={detailing}
          busy={asking.isPending}
          onChange={setDetailing}
          onAsk={() => ask(detailing)}
          onClose={() => setDetailing(undefined)}
        />
      )}
    </>
  );
}
