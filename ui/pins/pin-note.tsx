import type { ReactNode } from "react";
import type { PinInfo, Plan, Report } from "@/plans/planner";
import { outOfReach, pinImpact, type Reach } from "@/plans/review/pinning";
import { byId } from "@/plans/shared/lists";
import { listed } from "@/plans/shared/words";

interface PinNoteProps {
  plan: Plan;
  report: Report | undefined;
  info: PinInfo;
  reach: Reach | undefined;
  /** What to say when the draft already keeps the pin. */
  otherwise?: string;
}

/** Before any solve: whom a pin affects in the draft on screen, and whether it asks too much. */
export function PinNote({ plan, report, info, reach, otherwise }: PinNoteProps): ReactNode {
  const { says = [], people = [] } = report?.metrics[info.metric.id] ? pinImpact(plan, report, info) : {};
  const names = byId(plan.grid.people);
  const affects = people.length ? `Affects ${listed(people.map((id) => names.get(id)?.name ?? ""), "and", 4)}` : says[0];
  const beyond = outOfReach(info, reach);
  return (
    <>
      {affects ? <p className="text-xs text-warn">{affects}</p> : report && otherwise && <p className="text-xs text-muted">{otherwise}</p>}
      {beyond && <p className="text-xs font-medium text-danger">{beyond}</p>}
    </>
  );
}
