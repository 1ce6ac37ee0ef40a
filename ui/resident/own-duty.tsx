"use client";
import { ArrowLeftRight, ChevronDown } from "lucide-react";
import { useState, type ReactNode } from "react";
import { isTimed } from "@/plans/published/times";
import { fullName } from "@/plans/published/titles";
import { longDate } from "@/plans/shared/dates";
import { counted } from "@/plans/shared/words";
import { traitsOf } from "@/plans/traits";
import type { OwnDuty } from "@/server/resident/own";
import { Badge, Button } from "../kit";
import { OfferDialog } from "../swaps/offer-dialog";
import { BigChip, dutyDetail, dutyKey, DutyList } from "./duty-list";

/** Nothing for a shift that has started, a block or a room. */
export function SwapButton({ duty, now }: { duty: OwnDuty; now: number }): ReactNode {
  const [open, setOpen] = useState(false);
  if (!traitsOf(duty.kind).swaps || !isTimed(duty.when) || duty.when.start <= now) return null;
  return (
    <>
      <Button icon={ArrowLeftRight} onClick={() => setOpen(true)}>
        Swap
      </Button>
      {open && <OfferDialog shift={{ ...duty, name: fullName(duty) }} onClose={() => setOpen(false)} />}
    </>
  );
}

function companySays({ kind, leave, standby, site, with: others }: OwnDuty): string {
  if (leave) return "You are on leave";
  if (standby) return "Backup: you work only if you are called in";
  const { company } = traitsOf(kind);
  return others.length ? company.some : company.none(site);
}

export function Colleagues({ duty, now }: { duty: OwnDuty; now?: number }): ReactNode {
  return (
    <>
      <div className="flex items-center justify-between gap-3 px-4 pt-3 pb-1 last:pb-3">
        <p className="text-xs font-medium text-muted">{companySays(duty)}</p>
        {now !== undefined && <SwapButton duty={duty} now={now} />}
      </div>
      {duty.with.length > 0 && <DutyList duties={duty.with} />}
    </>
  );
}

/** Someone's own duties, each opening to whom they work with. */
export function OwnDuties({
  duties,
  now,
  open,
}: {
  duties: readonly OwnDuty[];
  now: number;
  open?: boolean;
}): ReactNode {
  return (
    <ul className="divide-y">
      {duties.map((duty) => (
        <li key={dutyKey(duty)}>
          <details open={open} className="group">
            <summary className="flex list-none items-center gap-3 px-4 py-2.5 -outline-offset-2 [&::-webkit-details-marker]:hidden">
              <BigChip of={duty} />
              <span className="min-w-0 flex-1">
                <span className="block font-medium">{isTimed(duty.when) ? longDate(duty.date) : duty.name}</span>
                <span className="block text-xs text-muted tabular-nums">
                  {dutyDetail(isTimed(duty.when) ? duty : { ...duty, label: duty.name })}
                  {duty.amount !== undefined && `, ${counted(duty.amount, "room")}`}
                </span>
              </span>
              {duty.outSick && <Badge mood="warn">Out sick</Badge>}
              {duty.duringLeave && <Badge mood="warn">During leave</Badge>}
              <ChevronDown aria-hidden className="size-4 text-muted transition-transform group-open:rotate-180" />
            </summary>
            <div className="mx-2 mb-2 rounded-lg bg-page">
              <Colleagues duty={duty} now={now} />
            </div>
          </details>
        </li>
      ))}
    </ul>
  );
}
