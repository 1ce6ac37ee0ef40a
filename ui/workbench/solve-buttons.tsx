"use client";
import { ChevronDown, Dices, Footprints, Hourglass, Lock, Play, Shapes } from "lucide-react";
import { useState, type ReactNode } from "react";
import type { Cell } from "@/plans/grid";
import { describeAnchor } from "@/plans/review/anchors";
import { counted } from "@/plans/shared/words";
import { Button, Dialog, IconButton, Menu, MenuItem, MenuSeparator } from "../kit";
import { useBench } from "./bench";
import { BriefDialog } from "./brief-line";
import { useHandEdits } from "./use-hand-edits";
import { anySeed, useSolver, type Asking } from "./use-solver";

const MOST_NAMED = 5;

export function SolveButtons(): ReactNode {
  const { entries, locks } = useBench();
  const { ask, starting } = useSolver();
  const handEdits = useHandEdits();
  const [waiting, setWaiting] = useState<{ asking: Asking; edited: Cell[] }>();
  const [choosing, setChoosing] = useState(false);
  const solve = (asking: Asking): void => {
    const edited = handEdits();
    if (edited.length) setWaiting({ asking, edited });
    else ask(asking);
  };
  return (
    <div className="flex gap-px">
      <Button
        variant="primary"
        icon={Play}
        busy={starting}
        className="rounded-r-none"
        onClick={() => solve({ ask: { kind: "solve" } })}
      >
        {locks.cells.length ? "Solve the rest" : "Solve"}
      </Button>
      <Menu
        trigger={
          <IconButton label="Other ways to solve" variant="primary" icon={ChevronDown} className="rounded-l-none" />
        }
      >
        <MenuItem
          icon={Footprints}
          disabled={!entries.length}
          hint="Meets today's rules and pins with the fewest changes"
          onSelect={() => solve({ ask: { kind: "solve", near: true } })}
        >
          Solve close to this draft
        </MenuItem>
        <MenuItem
          icon={Dices}
          hint="The same rules and pins, arranged another way"
          onSelect={() => solve({ ask: { kind: "solve", near: false }, seed: anySeed() })}
        >
          Solve a different one
        </MenuItem>
        <MenuItem
          icon={Shapes}
          hint="Each keeps the pins, locks and past, and rearranges the rest"
          onSelect={() => solve({ ask: { kind: "alternatives", count: 3 }, seed: anySeed() })}
        >
          Show me three different ones
        </MenuItem>
        <MenuItem
          icon={Hourglass}
          hint="Up to two minutes; stop it whenever you like"
          onSelect={() => solve({ ask: { kind: "solve" }, seconds: 120 })}
        >
          Solve for longer
        </MenuItem>
        <MenuSeparator />
        <MenuItem icon={Lock} disabled={!entries.length} onSelect={() => setChoosing(true)}>
          Choose what a solve keeps…
        </MenuItem>
      </Menu>
      {choosing && <BriefDialog onClose={() => setChoosing(false)} />}
      {waiting && (
        <KeepEditsDialog
          edited={waiting.edited}
          onClose={() => setWaiting(undefined)}
          onSolve={(lock) => {
            ask({ ...waiting.asking, lock });
            setWaiting(undefined);
          }}
        />
      )}
    </div>
  );
}

interface KeepEditsProps {
  edited: Cell[];
  onSolve(lock: Cell[]): void;
  onClose(): void;
}

function KeepEditsDialog({ edited, onSolve, onClose }: KeepEditsProps): ReactNode {
  const { plan, draft, editedBy } = useBench();
  const them = edited.length > 1 ? "them" : "it";
  const footer = (
    <>
      <Button onClick={() => onSolve([])}>Let the solver change {them}</Button>
      <Button autoFocus variant="primary" icon={Lock} onClick={() => onSolve(edited)}>
        Lock {them} and solve
      </Button>
    </>
  );
  return (
    <Dialog
      title={`Keep the ${counted(edited.length, "cell")} edited by hand?`}
      description={`A solve does not keep an edit unless its cell is locked.${draft ? ` Either way, the edits stay on draft ${draft.number}.` : ""}`}
      footer={footer}
      onClose={onClose}
    >
      <ul className="list-disc pl-5">
        {edited.slice(0, MOST_NAMED).map((cell, index) => (
          <li key={index}>{describeAnchor(plan, cell)}</li>
        ))}
        {edited.length > MOST_NAMED && <li>{edited.length - MOST_NAMED} more</li>}
      </ul>
      {editedBy && (
        <p className="text-muted">
          These are {editedBy}’s edits. Cells that they have locked are not locked in your solve.
        </p>
      )}
    </Dialog>
  );
}
