import { eq, sql, type SQL } from "drizzle-orm";
import { auditDigests } from "@/db/schema";
import type { Db } from "@/db/types";
import { basisOf } from "@/server/audit/digests";
import { publishedMonths } from "@/server/audit/months";

/**
 * Publishing and digesting 600 months would take a quarter of an hour. So one real year is copied, as rows, to each earlier
 * year and to other services with residents of their own. The copies hold all that the requests measured here read.
 */
export async function copyYear(
  db: Db,
  planIds: string[],
  programId: string,
  copies: { back: number; service: number }[],
): Promise<void> {
  const real = sql`(select value::uuid from json_array_elements_text(${JSON.stringify(planIds)}::json))`;
  for (const { back, service } of copies) {
    const id = (column: string): SQL => sql`md5(${sql.identifier(column)}::text || ${`${back} ${service}`})::uuid`;
    const dates = sql`"from" - make_interval(years => ${back}), "to" - make_interval(years => ${back})`;
    const theirs = (column: string): SQL =>
      sql`regexp_replace(${sql.identifier(column)}::text, '[0-9a-f]{8}(?=-[0-9a-f]{4}-)', ${service ? String(service).repeat(8) : "\\&"}, 'g')`;
    if (service && !back) {
      await db.execute(sql`insert into people (id, program_id, name)
        select distinct on (1) ${theirs("id")}::uuid, program_id, name from people where program_id = ${programId}`);
    }
    await db.execute(sql`insert into plans (id, program_id, kind, revision, name, "from", "to")
      select ${id("id")}, program_id, kind, revision, name, ${dates} from plans where id in ${real}`);
    await db.execute(sql`insert into drafts (id, plan_id, number, revision, origin, entries, summary, changes)
      select ${id("id")}, ${id("plan_id")}, number, revision, origin, '[]', summary, changes
      from drafts where plan_id in ${real}`);
    await db.execute(sql`insert into publications
      (program_id, plan_id, draft_id, version, current, cause, schedule, name, exceptions, affected, "from", "to")
      select program_id, ${id("plan_id")}, ${id("draft_id")}, version, current, cause, '{}', name, exceptions, affected, ${dates}
      from publications where plan_id in ${real}`);
    await db.execute(sql`insert into audit_digests (draft_id, basis, headline, figures, surplus, items, duty_hours, exceptions)
      select ${id("draft_id")}, basis, headline, ${theirs("figures")}::json, surplus, ${service ? sql`'{}'` : sql`items`}, ${theirs("duty_hours")}::json, exceptions
      from audit_digests where draft_id in (select id from drafts where plan_id in ${real})`);
  }
  for (const month of await publishedMonths(db, programId))
    await db
      .update(auditDigests)
      .set({ basis: basisOf(month) })
      .where(eq(auditDigests.draftId, month.draftId));
}
