import type { ReactNode } from "react";
import { RoomProvider } from "@/ui/meeting/room";
import { RoomBar } from "@/ui/meeting/room-bar";
import { PlanProvider } from "@/ui/plan/plan-context";
import { PlanHeader } from "@/ui/plan/plan-header";

export default async function PlanLayout({
  params,
  children,
}: {
  params: Promise<{ planId: string }>;
  children: ReactNode;
}): Promise<ReactNode> {
  return (
    <PlanProvider planId={(await params).planId}>
      <RoomProvider><PlanHeader><RoomBar /></PlanHeader>{children}</RoomProvider>
    </PlanProvider>
  );
}
