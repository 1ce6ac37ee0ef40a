"use client";
import {
  ArrowLeftRight,
  CalendarDays,
  CalendarOff,
  Ellipsis,
  LayoutGrid,
  Scale,
  Settings,
  UserRound,
  Users,
} from "lucide-react";
import Link from "next/link";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { AccountMenu } from "../accounts/account-menu";
import { cx, Menu, MenuItem } from "../kit";
import { Bell } from "../notifications/bell";
import { Live } from "./live";
import { Logo } from "./logo";
import { useProgram } from "./program";

const PLACES = [
  { path: "plans", label: "Plans", icon: LayoutGrid, needs: "schedule" },
  { path: "me", label: "My schedule", icon: UserRound, needs: "view" },
  { path: "schedule", label: "Everyone", icon: CalendarDays, needs: "view" },
  { path: "swaps", label: "Swaps", icon: ArrowLeftRight, needs: "view" },
  { path: "requests", label: "Requests", icon: CalendarOff, needs: "view" },
  { path: "roster", label: "Roster", icon: Users, needs: "invite" },
  { path: "audit", label: "Audit", icon: Scale, needs: "audit" },
  { path: "members", label: "Members", icon: Settings, needs: "invite" },
] as const;
const ON_PHONE = 4;
const TAB =
  "flex min-h-14 flex-1 flex-col items-center justify-center gap-1 text-2xs font-medium text-muted aria-[current]:text-accent";

/** The frame of every page in a program: links along the top, or along the bottom of a phone. */
export function Shell({ children }: { children: ReactNode }): ReactNode {
  const program = useProgram();
  const here = usePathname().split("/")[3];
  const places = PLACES.filter(({ needs }) => program.can(needs)).map((place) => ({
    ...place,
    link: {
      href: `${program.href}/${place.path}`,
      prefetch: false,
      "aria-current": here === place.path ? ("page" as const) : undefined,
    },
  }));
  return (
    <div className="flex min-h-dvh flex-col">
      <header className="border-b bg-surface print:hidden">
        <a href="#main" className="sr-only focus:not-sr-only">
          Skip to the page
        </a>
        <div className="flex h-11 items-center gap-5 px-4">
          <Link href={program.href} prefetch={false} className="flex min-w-0 items-center gap-2 font-semibold">
            <Logo />
            <span className="truncate">{program.name}</span>
          </Link>
          <nav aria-label="Program" className="hidden shrink-0 gap-0.5 lg:flex">
            {places.map(({ path, label, link }) => (
              <Link
                key={path}
                {...link}
                className="rounded-md px-2.5 py-1 font-medium text-muted hover:text-ink aria-[current]:bg-sunken aria-[current]:text-ink"
              >
                {label}
              </Link>
            ))}
          </nav>
          <div className="ml-auto flex shrink-0 items-center gap-1">
            <Bell />
            <AccountMenu />
          </div>
        </div>
        <Live />
      </header>
      <main id="main" className="flex min-w-0 flex-1 flex-col pb-16 lg:pb-0 print:pb-0">
        {children}
      </main>
      <nav
        aria-label="Program"
        className="fixed inset-x-0 bottom-0 z-30 flex border-t bg-surface pb-[env(safe-area-inset-bottom)] lg:hidden print:hidden"
      >
        {places.slice(0, ON_PHONE).map(({ path, label, icon: Icon, link }) => (
          <Link key={path} {...link} className={TAB}>
            <Icon aria-hidden className="size-5" />
            {label}
          </Link>
        ))}
        {places.length > ON_PHONE && (
          <Menu
            trigger={
              <button
                type="button"
                className={cx(TAB, places.slice(ON_PHONE).some(({ path }) => path === here) && "text-accent!")}
              >
                <Ellipsis aria-hidden className="size-5" />
                More
              </button>
            }
          >
            {places.slice(ON_PHONE).map(({ path, label, icon, link }) => (
              <MenuItem key={path} icon={icon} href={link.href}>
                {label}
              </MenuItem>
            ))}
          </Menu>
        )}
      </nav>
    </div>
  );
}
