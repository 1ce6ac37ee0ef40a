"use client";
import { useQuery } from "@tanstack/react-query";
import Link from "next/link";
import { createContext, use, useState, type ReactNode } from "react";
import { measureName, signed, type MeasureId } from "@/plans/month/audit/measures";
import type { Item } from "@/plans/month/audit/types";
import { rangeInWords, type MonthRange } from "@/plans/shared/academic-year";
import { shortDate, weekdayName } from "@/plans/shared/dates";
import { counted, figure } from "@/plans/shared/words";
import type { Asked, Part } from "@/server/audit/behind";
import { Button, Chip, cx, Dialog, Loaded } from "../kit";
import { useTRPC } from "../shell/api";
import { useProgram } from "../shell/program";

/** A number to open. Without dates, it is of the range on screen. */
export type Opened = Omit<Asked, "from" | "to"> & Partial<MonthRange> & { name?: string };

const OpenContext = createContext<(opened: Opened) => void>(() => undefined);
export const useOpenBehind = (): ((opened: Opened) => void) => use(OpenContext);

/** Past this many residents' months, each lists its shifts only when it is opened. */
const MOST_UNFOLDED = 40;
const AT_A_TIME = 200;

function ItemLine({ item: { date, shifts, says, hours }, measure }: { item: Item; measure: MeasureId }): ReactNode {
  return (
    <li className={cx("flex items-center gap-1.5", says && "col-span-full")}>
      <span className="w-22 shrink-0 whitespace-nowrap">
        {weekdayName(date).slice(0, 3)}, {shortDate(date)}
      </span>
      {says ?? shifts.map(({ name, tone }, index) => <Chip key={index} choice={{ name, tone, label: name }} />)}
      {measure === "hours" && <span className="whitespace-nowrap text-muted">{figure(hours ?? 0)} h</span>}
    </li>
  );
}

function PartOf({ part, opened, unfolded }: { part: Part; opened: Opened; unfolded: boolean }): ReactNode {
  const { href, programId } = useProgram();
  const [open, setOpen] = useState(unfolded);
  const asked = { programId, measure: opened.measure, person: part.person, from: part.month, to: part.month };
  const fetched = useQuery(useTRPC().audit.behind.queryOptions(asked, { enabled: open && !part.items }));
  const items = part.items ?? fetched.data?.parts.find(({ planId }) => planId === part.planId)?.items;
  return (
    <details open={open} onToggle={({ currentTarget }) => setOpen(currentTarget.open)} className="border-t pt-2">
      <summary>
        <span className="font-semibold">{opened.person ? part.plan : `${part.name}, ${part.plan}`}</span>
        <span className="text-muted">
          : {part.value}, against a fair share of {part.share} for {counted(part.days, "day")} on service
        </span>
      </summary>
      {open && (
        <ul className="mt-1.5 grid grid-cols-[repeat(auto-fill,minmax(11.5rem,1fr))] gap-x-3 gap-y-1 pl-4 tabular-nums">
          {items?.map((item, index) => (
            <ItemLine key={index} item={item} measure={opened.measure} />
          ))}
          <li className="col-span-full text-xs">
            <Link className="link inline-block py-1" href={`${href}/plans/${part.planId}?draft=${part.draft}`}>
              Open this month
            </Link>
          </li>
        </ul>
      )}
    </details>
  );
}

function BehindDialog({ opened, onClose }: { opened: Opened & MonthRange; onClose(): void }): ReactNode {
  const { programId } = useProgram();
  const { name, ...asked } = opened;
  const [shown, setShown] = useState(AT_A_TIME);
  const query = useQuery(useTRPC().audit.behind.queryOptions({ programId, ...asked }));
  return (
    <Dialog
      title={`${measureName(opened.measure)}: ${name ?? "everyone"}`}
      description={rangeInWords(opened)}
      size="md"
      onClose={onClose}
    >
      <Loaded query={query}>
        {({ parts, value, share }) => (
          <div className="flex flex-col gap-2">
            <p>
              <span className="text-xl font-semibold">{value}</span> in all
              {opened.person && `, against a fair share of ${share} (${signed(value - share)})`}
            </p>
            {parts.slice(0, shown).map((part) => (
              <PartOf
                key={part.planId + part.person}
                part={part}
                opened={opened}
                unfolded={parts.length <= MOST_UNFOLDED && Boolean(part.items?.length)}
              />
            ))}
            {parts.length > shown && (
              <Button className="self-center" onClick={() => setShown(shown + AT_A_TIME)}>
                Show more
              </Button>
            )}
          </div>
        )}
      </Loaded>
    </Dialog>
  );
}

/** Lets every number inside it open to what is behind it. */
export function BehindProvider({ range, children }: { range: MonthRange; children: ReactNode }): ReactNode {
  const [opened, setOpened] = useState<Opened>();
  return (
    <OpenContext value={setOpened}>
      {children}
      {opened && <BehindDialog opened={{ ...range, ...opened }} onClose={() => setOpened(undefined)} />}
    </OpenContext>
  );
}

export function Openable({
  opens,
  label,
  className,
  children,
}: {
  opens: Opened;
  label?: string;
  className?: string;
  children: ReactNode;
}): ReactNode {
  const open = useOpenBehind();
  return (
    <button
      type="button"
      aria-label={label}
      onClick={() => open(opens)}
      className={cx("min-h-6 min-w-6 rounded px-1 hover:bg-accent-soft print:min-h-0", className)}
    >
      {children}
    </button>
  );
}
