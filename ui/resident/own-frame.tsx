"use client";
import Link from "next/link";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { pages } from "@/plans/published/pages";
import { Page } from "../kit";
import { useProgram } from "../shell/program";

export function OwnFrame({ children }: { children: ReactNode }): ReactNode {
  const { home, month, calendar } = pages(useProgram().programId);
  const here = usePathname();
  const tabs = [
    { href: home, label: "Now" },
    { href: month, label: "My month" },
    { href: calendar, label: "Calendar link" },
  ];
  return (
    <Page>
      <h1 className="sr-only">My schedule</h1>
      <nav aria-label="My schedule" className="-mt-1 flex rounded-lg bg-line/60 p-0.5 sm:self-start">
        {tabs.map(({ href, label }) => (
          <Link
            key={href}
            href={href}
            prefetch={false}
            aria-current={href === here ? "page" : undefined}
            className="flex min-h-10 flex-1 items-center justify-center rounded-md px-3 font-medium whitespace-nowrap text-muted hover:text-ink aria-[current]:bg-surface aria-[current]:text-ink aria-[current]:shadow-xs sm:min-h-8 sm:px-5"
          >
            {label}
          </Link>
        ))}
      </nav>
      {children}
    </Page>
  );
}
