import type { ReactNode } from "react";
import { PrintedReport } from "@/ui/audit/printed-report";

export const metadata = { title: "Audit report" };

export default function Page(): ReactNode {
  return <PrintedReport />;
}
