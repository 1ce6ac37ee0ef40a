import { z } from "zod";
import { toCsv } from "@/files/export/csv";
import { draftSheet, draftSheets, VIEWS } from "@/files/export/draft";
import { formSheets } from "@/files/export/form";
import { toWorkbook } from "@/files/export/xlsx";
import { actorOnPlan, type Caller } from "../core/actor";
import { loadDraft } from "../drafts/load";
import { loadPlanRow, loadRevision } from "../plans/load";
import type { Download } from "./download";

const exportQuery = z.object({
  draft: z.coerce.number().pipe(z.int32()),
  as: z.enum(["xlsx", ...VIEWS]).default("xlsx"),
});

/** A draft as a workbook, or one view of it as CSV. */
export async function exportDraft(caller: Caller, planId: string, query: URLSearchParams): Promise<Download> {
  const { db } = await actorOnPlan(caller, z.uuid().parse(planId), "schedule");
  const { draft, as } = exportQuery.parse(Object.fromEntries(query));
  const { entries, revision } = await loadDraft(db, planId, draft);
  const { plan } = await loadRevision(db, planId, revision);
  const title = `${(await loadPlanRow(db, planId)).name}, draft ${draft}`;
  if (as === "xlsx") return { name: `${title}.xlsx`, body: await toWorkbook(draftSheets(plan, entries, title)) };
  const sheet = draftSheet(plan, entries, as);
  return { name: `${title}, ${sheet.name.toLowerCase()}.csv`, body: toCsv(sheet) };
}

export async function exportForm(caller: Caller, planId: string): Promise<Download> {
  const { db } = await actorOnPlan(caller, z.uuid().parse(planId), "schedule");
  const { name, revision } = await loadPlanRow(db, planId);
  const { plan } = await loadRevision(db, planId, revision);
  return { name: `${name}, to fill in.xlsx`, body: await toWorkbook(formSheets(plan)) };
}
