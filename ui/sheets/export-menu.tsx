"use client";
import { Download, FileSpreadsheet, FileText, Printer } from "lucide-react";
import type { ReactNode } from "react";
import { Button, Menu, MenuItem } from "../kit";
import { usePlan } from "../plan/plan-context";

export function ExportMenu({ draft }: { draft: number | undefined }): ReactNode {
  const { planId, href, plan } = usePlan();
  const { person, choice } = plan.words;
  const link = (as: string): string => `/api/plans/${planId}/export?draft=${draft}&as=${as}`;
  const views = { "by-person": `by ${person.one}`, "by-choice": `by ${choice.one}`, tallies: "of tallies" };
  return (
    <Menu
      trigger={
        <Button icon={Download} disabled={draft === undefined}>
          Export
        </Button>
      }
    >
      <MenuItem
        icon={FileSpreadsheet}
        href={link("xlsx")}
        hint={`By ${person.one}, by ${choice.one}, and tallies. It can be imported again.`}
      >
        Workbook
      </MenuItem>
      {Object.entries(views).map(([view, name]) => (
        <MenuItem key={view} icon={FileText} href={link(view)}>
          CSV {name}
        </MenuItem>
      ))}
      <MenuItem icon={Printer} href={`${href}/print?draft=${draft}`} hint="One landscape page">
        Print
      </MenuItem>
    </Menu>
  );
}
