"use client";
import { useEffect, useState, type ReactNode } from "react";
import { CommentsPanel } from "../comments/comments-panel";
import { useThreads } from "../comments/use-threads";
import { useUnsent } from "../comments/use-unsent";
import { Segmented } from "../kit";
import { useBenchInRoom } from "../meeting/use-bench-in-room";
import { MetricsPanel } from "../pins/metrics-panel";
import { useQueryValue } from "../plan/use-address";
import { plannerScreens } from "../planners";
import { BenchProvider, useBench, type Panel } from "./bench";
import { Board } from "./board";
import { DraftList } from "./draft-list";
import { Notices } from "./notices";
import { Toolbar } from "./toolbar";

export function Workbench(): ReactNode {
  return (
    <BenchProvider>
      <Desk />
    </BenchProvider>
  );
}

function Desk(): ReactNode {
  const { plan } = useBench();
  const { layouts: own = [], firstLayout = "person" } = plannerScreens[plan.kind];
  const layouts = [
    { value: "person", label: `By ${plan.words.person.one}` },
    ...(own.some(({ id }) => id === "choice") ? [] : [{ value: "choice", label: `By ${plan.words.choice.one}` }]),
    ...own.map(({ id, label }) => ({ value: id, label })),
    { value: "tallies", label: "Tallies" },
  ].toSorted((a, b) => Number(b.value === firstLayout) - Number(a.value === firstLayout));
  const asked = useQueryValue("layout");
  const layout = layouts.find(({ value }) => value === asked)?.value ?? firstLayout;
  useBenchInRoom(layout);

  return (
    // A size-contained box takes the height that is left, so that the grid and the panel scroll and the page does not.
    <div className="flex flex-1 flex-col lg:min-h-120 lg:contain-size">
      <Toolbar layout={layout} layouts={layouts} />
      <div className="flex min-h-0 flex-1 flex-col gap-3 px-3 pb-3 lg:flex-row">
        <div className="flex min-w-0 flex-1 flex-col gap-2">
          <Notices />
          <Board layout={layout} />
        </div>
        <SidePanel />
      </div>
    </div>
  );
}

const PANELS = { metrics: MetricsPanel, drafts: DraftList, comments: CommentsPanel };

function SidePanel(): ReactNode {
  const { panel, showPanel, drafts, draft } = useBench();
  const open = useThreads(draft?.number).shown.filter(({ resolvedAt }) => !resolvedAt).length;
  // A reload comes back to what was being written.
  const [unsentAtFirst] = useState(useUnsent().any);
  useEffect(() => {
    if (unsentAtFirst) showPanel("comments");
  }, [unsentAtFirst, showPanel]);
  const options: { value: Panel; label: string }[] = [
    { value: "metrics", label: "Metrics" },
    { value: "drafts", label: `Drafts${drafts.length ? ` (${drafts.length})` : ""}` },
    { value: "comments", label: `Comments${open ? ` (${open})` : ""}` },
  ];
  const Shown = PANELS[panel];
  return (
    <aside
      aria-label="Metrics, drafts and comments"
      className="flex shrink-0 flex-col overflow-hidden rounded-lg border bg-surface lg:w-80"
    >
      <div className="flex border-b p-0.5">
        <Segmented label="Panel" value={panel} options={options} onChange={showPanel} className="flex-1" />
      </div>
      <div className="relative min-h-0 flex-1 overflow-x-hidden overflow-y-auto">
        <Shown />
      </div>
    </aside>
  );
}
