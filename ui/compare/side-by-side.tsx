"use client";
import { useMemo, useRef, useState, type ReactNode, type UIEvent } from "react";
import { changedCells, type Judged } from "@/plans/review/compare";
import { counted } from "@/plans/shared/words";
import { cellOf, reportDecor } from "../grid/decor";
import { PersonGrid } from "../grid/person-grid";
import { Card, Checkbox, cx, Segmented } from "../kit";

/** The grids, scrolling together. What differs from the first is outlined, and what does not is set back. */
export function SideBySide({ drafts }: { drafts: Judged[] }): ReactNode {
  const [hide, setHide] = useState(false);
  const [arrangement, arrange] = useState<"beside" | "stacked">("beside");
  const holder = useRef<HTMLDivElement>(null);
  const scrollTogether = ({ currentTarget: { scrollLeft, scrollTop } }: UIEvent): void => {
    for (const grid of holder.current?.querySelectorAll('[role="grid"]') ?? []) grid.parentElement?.scrollTo(scrollLeft, scrollTop);
  };
  const first = drafts[0]!;
  const changes = drafts.map(({ entries }) => [...changedCells(first.entries, entries)].map(cellOf));
  const changed = [...new Set(changes.flat().map(({ person }) => person))].join("\n");

  const controls = (
    <>
      <Checkbox label="Hide unchanged rows" checked={hide} onChange={({ target }) => setHide(target.checked)} />
      <Segmented label="Arrangement" value={arrangement} onChange={arrange} className="max-lg:hidden" options={[{ value: "beside", label: "Side by side" }, { value: "stacked", label: "Stacked" }]} />
    </>
  );
  return (
    <Card title="Schedules" actions={controls} flush className="overflow-hidden">
      <div ref={holder} data-comparing className={cx("grid gap-px bg-line", arrangement === "beside" && (drafts.length === 3 ? "lg:grid-cols-3" : "lg:grid-cols-2"))}>
        {drafts.map((draft, index) => (
          <div key={draft.number} className="min-w-0 bg-surface">
            <h3 className="px-3 pt-2 font-semibold">
              Draft {draft.number} <span className="font-normal text-muted">{index > 0 && `${counted(changes[index]!.length, "cell")} changed from draft ${first.number}`}</span>
            </h3>
            <OneGrid draft={draft} only={hide ? changed : undefined} changed={index ? changes[index]! : changes.flat()} onScroll={scrollTogether} />
          </div>
        ))}
      </div>
    </Card>
  );
}

interface OneGridProps {
  draft: Judged;
  /** The people to show, one to a line. */
  only?: string;
  changed: ReturnType<typeof cellOf>[];
  onScroll(event: UIEvent): void;
}

function OneGrid({ draft: { number, plan, entries, report }, only, changed, onScroll }: OneGridProps): ReactNode {
  const grid = useMemo(() => {
    const kept = new Set(only?.split("\n"));
    return only === undefined ? plan.grid : { ...plan.grid, people: plan.grid.people.filter(({ id }) => kept.has(id)) };
  }, [plan, only]);
  if (!grid.people.length) return <p className="p-3 text-muted">No row differs.</p>;
  const decor = [...reportDecor(plan, report), { flag: "changed" as const, spots: changed, says: "Changed" }];
  return <PersonGrid grid={grid} entries={entries} decor={decor} label={`Draft ${number}`} onScroll={onScroll} className="max-h-[70dvh]" />;
}
