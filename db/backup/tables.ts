import type pg from "pg";

export interface Table {
  name: string;
  columns: { name: string; type: string }[];
}

/** Read from the catalog, so that a backup needs no knowledge of the release that made the tables. */
export async function tablesOf(client: pg.Client): Promise<Table[]> {
  const { rows } = await client.query<Table>(
    `select c.relname as name, json_agg(
       json_build_object('name', a.attname, 'type', format_type(a.atttypid, a.atttypmod)) order by a.attnum) as columns
     from pg_class c join pg_attribute a on a.attrelid = c.oid
     where c.relnamespace = 'public'::regnamespace and c.relkind = 'r'
       and a.attnum > 0 and not a.attisdropped and a.attgenerated = ''
     group by c.relname order by c.relname`,
  );
  return rows;
}

export async function hasRelation(client: pg.Client, name: string): Promise<boolean> {
  return (await client.query("select to_regclass($1) as found", [name])).rows[0].found !== null;
}
