"use client";
import { createContext, use, useMemo, useState, type ReactNode } from "react";
import { entriesWithin } from "@/plans/drafts";
import type { Entry, Spot } from "@/plans/grid";
import type { Plan, Report } from "@/plans/planner";
import type { Judged } from "@/plans/review/compare";
import { useEdits, type Edits } from "../edit/use-edits";
import { useLocks, type CellLocks } from "../edit/use-locks";
import type { Selection } from "../grid/use-grid-input";
import { Spinner } from "../kit";
import { usePresented } from "../meeting/use-presented";
import { usePlan } from "../plan/plan-context";
import { setQuery, useQueryValue } from "../plan/use-address";
import { useDrafts, useJudged, type ListedDraft } from "../plan/use-drafts";
import { unfinished, useRun, useRuns, type ListedRun } from "../plan/use-runs";
import { useAwaitedRun } from "./use-awaited-run";
import { useBrief, type NextBrief } from "./use-brief";
import { useGridView, type Arrangement } from "./use-grid-view";

export type Panel = "metrics" | "drafts" | "comments";

/** What the workbench has on the table. */
export interface Bench {
  drafts: ListedDraft[];
  /** The draft on screen, as listed and as saved. Neither, before the first one. */
  draft?: ListedDraft;
  saved?: Judged;
  /** What the grid shows: the draft under its own rules, or edits or a solve's best so far under today's. */
  plan: Plan;
  entries: Entry[];
  report?: Report;
  streaming: boolean;
  /** The name of the presenter whose unsaved edits the grid shows. */
  editedBy?: string;
  edits: Edits;
  locks: CellLocks;
  brief: NextBrief;
  /** Whether there is anything to say of it. */
  briefed: boolean;
  /** Shows what a run finds, as it goes and once it has made a draft. */
  showResult(runId: string): void;
  /** The workbench's solves, newest first. */
  runs: ListedRun[];
  arrangement: Arrangement;
  selection?: Selection;
  select(selection: Selection | undefined): void;
  /** Cells being pointed out, by a dot or an explanation. */
  lit: Spot[];
  light(spots: Spot[]): void;
  panel: Panel;
  showPanel(panel: Panel): void;
}

const BenchContext = createContext<Bench | null>(null);
const NOTHING: Entry[] = [];

export function useBench(): Bench {
  const bench = use(BenchContext);
  if (!bench) throw new Error("useBench is for the workbench");
  return bench;
}

/** Without a number, the workbench follows the newest draft. */
export const showDraft = (draft: number | undefined): void => setQuery({ draft });

export function BenchProvider({ children }: { children: ReactNode }): ReactNode {
  const drafts = useDrafts();
  const asked = Number(useQueryValue("draft"));
  const chosen = drafts?.find(({ number }) => number === asked);
  const wanted = chosen ?? drafts?.find(({ origin }) => origin !== "what-if");
  const [loaded] = useJudged(wanted ? [wanted] : []);
  // The last draft stays up while the next one loads.
  const [saved, setSaved] = useState(loaded);
  if (loaded && loaded !== saved) setSaved(loaded);
  if (!drafts || (wanted && !saved))
    return (
      <div className="flex justify-center p-8">
        <Spinner />
      </div>
    );
  return (
    <Table drafts={drafts} saved={saved} following={!chosen}>
      {children}
    </Table>
  );
}

function Table({
  drafts,
  saved,
  following,
  children,
}: {
  drafts: ListedDraft[];
  saved?: Judged;
  following: boolean;
  children: ReactNode;
}): ReactNode {
  const { planId, plan: current, revision } = usePlan();
  const locks = useLocks(planId);
  const own = useEdits(planId, saved?.number, saved?.entries ?? NOTHING, locks.follow);
  const brief = useBrief(saved?.number);
  const runs = useRuns("workbench", 5);
  const running = runs?.findLast(unfinished);
  const found = useRun(running?.kind === "solve" ? running.id : undefined)?.found?.entries;
  const [awaited, showResult] = useAwaitedRun(saved?.number, runs, drafts);
  const streamed = (following || running?.id === awaited) && running?.revision === revision ? found : undefined;
  const [selection, select] = useState<Selection>();
  const [lit, light] = useState<Spot[]>([]);
  const [panel, showPanel] = useState<Panel>(useQueryValue("panel") === "comments" ? "comments" : "metrics");

  const presented = usePresented(saved);
  const editedBy = streamed || own.done ? undefined : presented?.by;
  const unsaved = streamed ?? (own.done ? own.entries : presented?.entries);
  const shown = useMemo(() => {
    if (!unsaved) return saved ?? { plan: current, entries: NOTHING };
    const entries = entriesWithin(current.grid, unsaved);
    return { plan: current, entries, report: current.check(entries) };
  }, [unsaved, saved, current]);
  const arrangement = useGridView(planId, shown.plan.grid);
  const edits: Edits = {
    ...own,
    change(next) {
      if (streamed) return;
      own.change(next);
      // Someone else's next draft must not take the screen from under these edits.
      showDraft(saved?.number);
      showResult(undefined);
    },
  };
  const draft = drafts.find(({ number }) => number === saved?.number);
  const bench = {
    ...shown,
    drafts,
    draft,
    saved,
    streaming: !!streamed,
    editedBy,
    edits,
    locks,
    brief,
    briefed: !!brief.says || !!brief.choices.movePast,
    showResult,
    runs: runs ?? [],
    arrangement,
    selection,
    select,
    lit,
    light,
    panel,
    showPanel,
  };
  return <BenchContext value={bench}>{children}</BenchContext>;
}
