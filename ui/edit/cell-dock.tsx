"use client";
import {
  ArrowLeftRight,
  BookmarkPlus,
  CircleHelp,
  Eraser,
  Lock,
  LockOpen,
  MessageSquare,
  UserSearch,
  X,
} from "lucide-react";
import type { ReactNode } from "react";
import { entryKey, type Cell } from "@/plans/grid";
import { fullName } from "@/plans/published/titles";
import { describeAnchor } from "@/plans/review/anchors";
import { entriesAt } from "@/plans/review/edit";
import { byId } from "@/plans/shared/lists";
import { counted } from "@/plans/shared/words";
import { indexDecor, reportDecor, spotKey } from "../grid/decor";
import { Button, cx, IconButton, Menu, MenuItem } from "../kit";
import { useBench } from "../workbench/bench";
import { progressSays } from "../workbench/tally-table";
import type { CellActions } from "./use-cell-actions";

/** Under the grid: what the selected cells hold, and what can be done with them. */
export function CellDock({ actions }: { actions: CellActions }): ReactNode {
  const { plan, locks, select, entries } = useBench();
  const { cells } = actions;
  const [first] = cells;
  if (!first) return null;
  const one = cells.length === 1;
  const onePerson = cells.every(({ person }) => person === first.person);
  const title = onePerson
    ? describeAnchor(plan, one ? first : { person: first.person })
    : counted(cells.length, "cell");
  const locked = locks.hasAll(cells);
  return (
    <section
      id="cell-actions"
      aria-label="Selected cells"
      tabIndex={-1}
      onKeyDown={(event) =>
        event.key === "Escape" && document.querySelector<HTMLElement>('[data-cell][tabindex="0"]')?.focus()
      }
      className="sticky bottom-16 z-10 flex shrink-0 flex-col gap-1.5 rounded-lg border bg-surface px-3 py-2 shadow-md outline-none lg:static lg:shadow-none"
    >
      <div className="flex items-start gap-2">
        <div className="flex min-w-0 flex-1 flex-wrap items-center gap-x-3 gap-y-1.5">
          <h3 className="font-semibold">
            {title}{" "}
            {!one && onePerson && (
              <span className="font-normal text-muted">{counted(cells.length, plan.words.period)}</span>
            )}
          </h3>
          {one && <Offers cell={first} actions={actions} />}
        </div>
        <IconButton size="sm" label="Close" icon={X} onClick={() => select(undefined)} />
      </div>
      <div className="flex flex-wrap gap-1">
        {one && <CellButtons cell={first} actions={actions} />}
        <Button size="sm" icon={Eraser} onClick={actions.clear}>
          Clear
        </Button>
        <Button size="sm" icon={locked ? LockOpen : Lock} onClick={() => locks.toggle(cells, entries)}>
          {locked ? "Unlock" : "Lock"}
        </Button>
        {onePerson && (
          <>
            <Button size="sm" icon={MessageSquare} onClick={actions.comment}>
              Comment
            </Button>
            <Button size="sm" icon={BookmarkPlus} onClick={() => actions.ask("rule")}>
              Make a rule
            </Button>
          </>
        )}
      </div>
      {one ? (
        <CellNotes cell={first} />
      ) : (
        onePerson &&
        plan.progress && (
          <p className="text-xs text-muted">{plan.progress(entries, first.person).map(progressSays).join(" · ")}</p>
        )
      )}
    </section>
  );
}

function Offers({ cell, actions }: { cell: Cell; actions: CellActions }): ReactNode {
  const { plan, entries } = useBench();
  const choices = byId(plan.grid.choices);
  const held = new Set(entriesAt(entries, cell).map(entryKey));
  return (
    <div role="group" aria-label={`Give a ${plan.words.choice.one}`} className="flex flex-wrap gap-1">
      {actions.offers.map(({ entry, offer }, index) => {
        const choice = choices.get(entry.choice)!;
        const how = [index < 9 && `Key ${index + 1}`, plan.grid.several && "Shift-click adds it beside what is there"]
          .filter(Boolean)
          .join(". ");
        return (
          <button
            key={entryKey(entry)}
            type="button"
            data-tone={choice.tone}
            title={how}
            aria-pressed={held.has(entryKey(entry))}
            onClick={(event) => actions.give(offer, event.shiftKey && plan.grid.several)}
            className="min-h-9 min-w-10 rounded-md px-2 text-xs font-semibold aria-pressed:ring-2 aria-pressed:ring-ink sm:min-h-7"
          >
            {fullName(choice)}
            {(entry.amount ?? 1) > 1 && ` ×${entry.amount}`}
          </button>
        );
      })}
    </div>
  );
}

function CellButtons({ cell, actions }: { cell: Cell; actions: CellActions }): ReactNode {
  const { plan, entries } = useBench();
  const choices = byId(plan.grid.choices);
  const held = entriesAt(entries, cell);
  const others = actions.offers.filter(({ entry }) => !held.some((own) => entryKey(own) === entryKey(entry)));
  return (
    <>
      {held.map((slot) => (
        <Button key={entryKey(slot)} size="sm" icon={UserSearch} onClick={() => actions.ask({ slot })}>
          Who could take {held.length > 1 ? choices.get(slot.choice)?.name : "it"}?
        </Button>
      ))}
      {others.length > 0 && (
        <Menu
          trigger={
            <Button size="sm" icon={CircleHelp}>
              Why not…
            </Button>
          }
        >
          {others.map(({ entry, offer }) => (
            <MenuItem key={entryKey(entry)} onSelect={() => actions.ask({ wanted: offer })}>
              Why not {fullName(choices.get(entry.choice)!)}
              {(entry.amount ?? 1) > 1 && ` ×${entry.amount}`}?
            </MenuItem>
          ))}
        </Menu>
      )}
      <Button size="sm" icon={ArrowLeftRight} aria-pressed={!!actions.held} onClick={actions.pickUp}>
        {actions.held ? "Now choose the other cell" : "Swap with…"}
      </Button>
    </>
  );
}

function CellNotes({ cell }: { cell: Cell }): ReactNode {
  const { plan, report } = useBench();
  const { flags = [], says = [] } = indexDecor(reportDecor(plan, report)).get(spotKey(cell)) ?? {};
  const notes = [...plan.grid.marks(cell).map((mark) => mark.says), ...says];
  return (
    notes.length > 0 && (
      <p className={cx("text-xs", flags.includes("breach") ? "text-danger" : "text-muted")}>{notes.join(" · ")}</p>
    )
  );
}
