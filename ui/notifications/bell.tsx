"use client";
import { useQuery } from "@tanstack/react-query";
import { Bell as BellIcon } from "lucide-react";
import type { ReactNode } from "react";
import { pages } from "@/plans/published/pages";
import { LinkButton } from "../kit";
import { useTRPC } from "../shell/api";
import { useProgram } from "../shell/program";

export function Bell(): ReactNode {
  const { programId } = useProgram();
  const unread = useQuery(useTRPC().notifications.unread.queryOptions({ programId })).data ?? 0;
  const label = unread ? `Notifications, ${unread} unread` : "Notifications";
  return (
    <LinkButton
      variant="quiet"
      icon={BellIcon}
      href={pages(programId).notifications}
      prefetch={false}
      aria-label={label}
      title={label}
      className="relative w-10 px-0! sm:w-8"
    >
      {unread > 0 && (
        <span className="absolute top-0.5 left-1/2 min-w-4 rounded-full bg-accent px-1 py-px text-center text-2xs font-semibold text-on-accent sm:top-0">
          {unread > 9 ? "9+" : unread}
        </span>
      )}
    </LinkButton>
  );
}
