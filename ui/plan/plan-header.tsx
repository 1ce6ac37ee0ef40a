"use client";
import Link from "next/link";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { Badge } from "../kit";
import { usePlan } from "./plan-context";

const TABS = [
  { path: "", label: "Drafts" },
  { path: "/setup", label: "Set up" },
  { path: "/time-off", label: "Requests" },
  { path: "/published", label: "Published" },
];

export function PlanHeader({ children }: { children?: ReactNode }): ReactNode {
  const { name, href, archived } = usePlan();
  const pathname = usePathname();
  const current = TABS.findLast(({ path }) => pathname.startsWith(href + path));
  return (
    <div className="flex flex-wrap items-center gap-x-5 border-b bg-surface px-4 print:hidden">
      <title>{`${name} · Roundtable`}</title>
      <h1 className="max-w-full truncate py-2 text-base font-semibold">{name}</h1>
      {archived && <Badge>Archived</Badge>}
      <nav aria-label="Plan" className="order-last flex w-full gap-5 md:order-none md:w-auto">
        {TABS.map((tab) => (
          <Link
            key={tab.path}
            href={href + tab.path}
            prefetch={false}
            aria-current={tab === current ? "page" : undefined}
            className="-mb-px border-b-2 border-transparent py-2.5 font-medium text-muted hover:text-ink aria-[current]:border-accent aria-[current]:text-ink"
          >
            {tab.label}
          </Link>
        ))}
      </nav>
      <div className="ml-auto flex flex-wrap items-center justify-end gap-x-2 gap-y-1">{children}</div>
    </div>
  );
}
