import type { ReactNode } from "react";
import { PrintDraft } from "@/ui/sheets/print-draft";

export const metadata = { title: "Print" };

export default function PrintPage(): ReactNode {
  return <PrintDraft />;
}
