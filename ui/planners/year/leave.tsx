"use client";
import { Plus, UserMinus } from "lucide-react";
import { useState, type ReactNode } from "react";
import { byId } from "@/plans/shared/lists";
import { blocksSays, leavesOf, type RecordedLeave } from "@/plans/year/leaves";
import { Button, Dialog } from "../../kit";
import { LeaveForm, type LeaveTask } from "./leave-form";
import { useYear } from "./use-year";

export function LeaveButton({ draft }: { draft: number | undefined }): ReactNode {
  const { plan, year } = useYear();
  const [open, setOpen] = useState<LeaveTask | "list">();
  if (!plan.grid.people.length) return null;
  const close = (): void => setOpen(undefined);
  return (
    <>
      <Button icon={UserMinus} onClick={() => setOpen(leavesOf(year).length ? "list" : { does: "record" })}>
        Leave
      </Button>
      {open === "list" && <LeaveList onChoose={setOpen} onClose={close} />}
      {open && open !== "list" && <LeaveForm task={open} draft={draft} onClose={close} />}
    </>
  );
}

function LeaveList({ onChoose, onClose }: { onChoose(task: LeaveTask): void; onClose(): void }): ReactNode {
  const { plan, year } = useYear();
  const people = byId(plan.grid.people);
  const nameOf = ({ person }: RecordedLeave): string => people.get(person)!.name;
  const leaves = leavesOf(year).sort((a, b) => nameOf(a).localeCompare(nameOf(b)));
  const footer = (
    <Button variant="primary" icon={Plus} onClick={() => onChoose({ does: "record" })}>
      Record a leave
    </Button>
  );
  return (
    <Dialog title="Leaves" footer={footer} onClose={onClose}>
      <ul aria-label="Leaves" className="divide-y">
        {leaves.map((leave) => {
          const [name, when] = [nameOf(leave), blocksSays(year, leave.blocks)];
          return (
            <li key={`${leave.id} ${leave.person}`} className="flex items-center gap-2 py-2">
              <div className="min-w-0 flex-1 wrap-break-word">
                <p className="font-medium">{name}</p>
                <p className="text-muted">{when}</p>
              </div>
              <Button
                size="sm"
                aria-label={`Change: ${name}, ${when}`}
                onClick={() => onChoose({ does: "change", leave })}
              >
                Change
              </Button>
              <Button
                size="sm"
                aria-label={`Cancel leave: ${name}, ${when}`}
                onClick={() => onChoose({ does: "cancel", leave })}
              >
                Cancel leave
              </Button>
            </li>
          );
        })}
      </ul>
    </Dialog>
  );
}
