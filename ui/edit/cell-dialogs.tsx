"use client";
import { Fragment, type ReactNode } from "react";
import { entriesAt } from "@/plans/review/edit";
import { Dialog } from "../kit";
import { useBench } from "../workbench/bench";
import { CandidatesDialog } from "./candidates-dialog";
import { RuleDialog } from "./rule-dialog";
import type { CellActions } from "./use-cell-actions";
import { WhyNotDialog } from "./why-not-dialog";

const KEYS = [
  ["Arrows, Home, End", "Move; with Shift, select a range"],
  ["Shift+Space", "Select the whole row"],
  ["Ctrl+Space", "Select the whole column"],
  ["1 to 9", "Give the cell that choice"],
  ["Delete", "Clear"],
  ["X, then X", "Swap two cells"],
  ["L", "Lock or unlock"],
  ["C", "Comment"],
  ["Enter", "Go to the cell's buttons; Escape returns"],
  ["Ctrl+Z, Ctrl+Y", "Undo, redo"],
];

export function CellDialogs({ actions: { asking, ask, cells } }: { actions: CellActions }): ReactNode {
  const { entries } = useBench();
  const close = (): void => ask(undefined);
  if (!asking) return null;
  if (asking === "keys") {
    return (
      <Dialog title="Keys in the grid" onClose={close}>
        <dl className="grid grid-cols-[auto_1fr] gap-x-4 gap-y-1.5">
          {KEYS.map(([keys, does]) => (
            <Fragment key={keys}>
              <dt className="font-medium">{keys}</dt>
              <dd className="text-muted">{does}</dd>
            </Fragment>
          ))}
        </dl>
      </Dialog>
    );
  }
  if (asking === "rule") {
    const [cell] = cells;
    const about = cell && cells.length === 1 ? (entriesAt(entries, cell)[0] ?? cell) : { person: cell?.person };
    return <RuleDialog about={about} onClose={close} />;
  }
  if ("wanted" in asking) return <WhyNotDialog wanted={asking.wanted} onClose={close} />;
  return <CandidatesDialog slot={asking.slot} onWhyNot={(wanted) => ask({ wanted })} onClose={close} />;
}
