"use client";
import { useMemo, type ReactNode } from "react";
import { keptPeriods } from "@/plans/brief-words";
import { changedCells } from "@/plans/review/compare";
import { CellDialogs } from "../edit/cell-dialogs";
import { CellDock } from "../edit/cell-dock";
import { EditBar } from "../edit/edit-bar";
import { useCellActions } from "../edit/use-cell-actions";
import { ChoiceGrid } from "../grid/choice-grid";
import { CoverageRows } from "../grid/coverage-rows";
import { cellOf, lockDecor, reportDecor, type Decor } from "../grid/decor";
import { Legend } from "../grid/legend";
import { PersonGrid } from "../grid/person-grid";
import { Scroller } from "../kit";
import { useMeetingDecor } from "../meeting/use-meeting-decor";
import { plannerScreens } from "../planners";
import { useBench } from "./bench";
import { Breaches, ChangedSince } from "./notices";
import { rowTallies, TallyTable } from "./tally-table";
import { ViewMenu } from "./view-menu";

/** The schedule, in the chosen layout, with what belongs under it. */
export function Board({ layout }: { layout: string }): ReactNode {
  const { plan, entries, report, saved, draft, edits, editedBy, streaming, locks, brief, briefed, lit, selection } =
    useBench();
  const { view, rows } = useBench().arrangement;
  const actions = useCellActions();
  const meetingDecor = useMeetingDecor(draft?.number);
  const { grid, words } = plan;
  const coverage = useMemo(() => grid.coverage(entries), [grid, entries]);
  const tallies = useMemo(
    () => rowTallies({ plan, entries, report }, view.tallies),
    [plan, entries, report, view.tallies],
  );
  const { layouts, firstLayout } = plannerScreens[plan.kind];
  const View = layouts?.find(({ id }) => id === layout)?.View;

  const decor: Decor[] = [
    ...reportDecor(plan, report),
    {
      flag: "changed",
      spots: (edits.done || editedBy) && !streaming ? [...changedCells(saved?.entries ?? [], entries)].map(cellOf) : [],
      says: "Edited",
    },
    ...lockDecor(grid, locks, entries),
    { flag: "locked", spots: keptPeriods(plan, brief.before).map(({ id }) => ({ period: id })), says: "Kept as it is" },
    { flag: "held", spots: actions.held ? [actions.held] : [] },
    ...meetingDecor,
  ];
  const schedule = (): ReactNode => {
    if (View)
      return (
        <Scroller label="Schedule" className="min-h-0">
          <View plan={plan} entries={entries} decor={decor} actions={actions} />
        </Scroller>
      );
    if (layout === "tallies") return <TallyTable />;
    if (layout === "choice") {
      return (
        <ChoiceGrid
          grid={grid}
          entries={entries}
          coverage={coverage}
          lit={lit}
          label={`Schedule by ${words.choice.one}`}
          onPick={(slot) => actions.ask({ slot })}
        />
      );
    }
    return (
      <PersonGrid
        grid={grid}
        entries={entries}
        rows={rows}
        fit
        lit={lit}
        decor={decor}
        tallies={tallies}
        selection={selection}
        label={`Schedule by ${words.person.one}`}
        className="max-h-[70dvh] min-h-0 lg:max-h-none"
        footer={report && <CoverageRows grid={grid} coverage={coverage} />}
        onSelect={actions.onSelect}
        onDrop={actions.swap}
        onKey={actions.onKey}
      />
    );
  };
  const editable = layout === "person" || layout === firstLayout;
  return (
    <>
      <div className="flex min-h-48 flex-col overflow-hidden rounded-lg border bg-surface">
        {(editable || briefed || edits.done > 0) && (
          <EditBar onKeys={() => actions.ask("keys")}>{layout === "person" && <ViewMenu />}</EditBar>
        )}
        {schedule()}
      </div>
      {editable && (actions.cells.length ? <CellDock actions={actions} /> : <Legend grid={grid} decor={decor} />)}
      <div className="flex shrink-0 flex-col gap-2 overflow-y-auto empty:hidden lg:max-h-40">
        <Breaches />
        <ChangedSince />
      </div>
      <CellDialogs actions={actions} />
    </>
  );
}
