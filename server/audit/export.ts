import { eq } from "drizzle-orm";
import { z } from "zod";
import { programs } from "@/db/schema";
import { auditSheets } from "@/files/export/audit";
import { toWorkbook } from "@/files/export/xlsx";
import { rangeInWords } from "@/plans/shared/academic-year";
import { actorInProgram, type Caller } from "../core/actor";
import { one } from "../core/errors";
import type { Download } from "../sheets/download";
import { searchLog } from "./log";
import { auditReport, auditTable } from "./report";

const month = z.string().regex(/^\d{4}-(0[1-9]|1[0-2])$/, "must be a month in the form YYYY-MM");
export const rangeSchema = z.object({ from: month, to: month });

const LOG_ROWS = 5000;

export async function exportAudit(caller: Caller, programId: string, query: URLSearchParams): Promise<Download> {
  const { db } = await actorInProgram(caller, z.uuid().parse(programId), "audit");
  const range = rangeSchema.parse(Object.fromEntries(query));
  const { name, timeZone } = one(await db.select().from(programs).where(eq(programs.id, programId)), "program");
  const [report, table] = [await auditReport(db, programId, range), await auditTable(db, programId)];
  const { entries: log, next } = await searchLog(db, programId, { limit: LOG_ROWS });
  const title = `${name} audit, ${rangeInWords(range)}`;
  return {
    name: `${title}.xlsx`,
    body: await toWorkbook(auditSheets({ title, timeZone, report, table, log, wholeLog: next === null })),
  };
}
