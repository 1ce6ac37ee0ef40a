import { sql } from "drizzle-orm";
import type { Db } from "@/db/types";

export async function tableNames(db: Db) {
  const { rows } = await db.execute(sql`select tablename from pg_tables where schemaname = 'public' order by 1`);
  return rows.map(({ tablename }) => String(tablename));
}

/** Every row of every table as text, or as its hash, which is far less to carry. */
export async function everyRow(db: Db, { hashed = false } = {}) {
  const text = hashed ? "md5(t::text)" : "t::text";
  const parts = (await tableNames(db)).map((name) => `select '${name} ' || ${text} as line from "${name}" t`);
  const { rows } = await db.execute(sql.raw(`${parts.join(" union all ")} order by 1`));
  return rows.map(({ line }) => String(line));
}
