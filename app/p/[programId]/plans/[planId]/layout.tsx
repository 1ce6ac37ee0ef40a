import type { ReactNode } from "react";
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
      <PlanHeader />
      {children}
    </PlanProvider>
  );
}
