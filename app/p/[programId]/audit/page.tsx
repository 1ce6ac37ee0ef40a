import type { ReactNode } from "react";
import { AuditPage } from "@/ui/audit/audit-page";

export const metadata = { title: "Audit" };

export default function Page(): ReactNode {
  return <AuditPage />;
}
