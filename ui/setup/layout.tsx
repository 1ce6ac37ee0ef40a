"use client";
import { ArrowRight, TriangleAlert } from "lucide-react";
import { useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import { LinkButton } from "../kit";
import { usePlan } from "../plan/plan-context";

export interface Section {
  id: string;
  label: string;
  count?: number;
  /** Something in it needs the chief's eye. */
  attention?: boolean;
  content: ReactNode;
}

/** Shows a section of the "Set up" tab. The address keeps it, so a reload or a link comes back to it. */
export const showSection = (id: string): void => window.history.pushState(null, "", `?section=${id}`);

/** The "Set up" tab: one section at a time. `actions` stand under the list of sections, and `children` above each. */
export function SetupLayout({
  sections,
  actions,
  children,
}: {
  sections: Section[];
  actions?: ReactNode;
  children?: ReactNode;
}): ReactNode {
  const { href } = usePlan();
  const wanted = useSearchParams().get("section");
  const current = sections.find(({ id }) => id === wanted) ?? sections[0];
  return (
    <div className="mx-auto flex w-full max-w-7xl flex-col gap-4 px-4 py-4 sm:px-6 md:flex-row md:items-start md:gap-6 md:py-6">
      <div className="flex shrink-0 flex-col gap-3 md:sticky md:top-4 md:w-48">
        <nav aria-label="Set up" className="flex flex-wrap gap-1 md:flex-col md:gap-0.5">
          {sections.map(({ id, label, count, attention }) => (
            <button
              key={id}
              type="button"
              aria-current={id === current?.id ? "page" : undefined}
              onClick={() => showSection(id)}
              className="flex min-h-9 items-center gap-2 rounded-md px-2.5 text-left font-medium text-muted hover:bg-sunken hover:text-ink aria-[current]:bg-accent-soft aria-[current]:text-accent"
            >
              <span className="grow">{label}</span>
              {attention && <TriangleAlert role="img" aria-label="needs attention" className="size-4 text-warn" />}
              {count !== undefined && <span className="text-xs font-normal tabular-nums">{count}</span>}
            </button>
          ))}
        </nav>
        <div className="flex flex-wrap gap-2 border-t pt-3 md:flex-col">
          {actions}
          <LinkButton href={href} variant="primary" icon={ArrowRight} className="max-sm:hidden">
            Go to drafts
          </LinkButton>
        </div>
      </div>
      <div key={current?.id} className="flex min-w-0 flex-1 flex-col gap-4">
        {children}
        {current?.content}
      </div>
    </div>
  );
}
