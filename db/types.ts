import type { NodePgQueryResultHKT } from "drizzle-orm/node-postgres";
import type { PgDatabase } from "drizzle-orm/pg-core";

/** The pool, or a transaction that holds a whole request. */
export type Db = PgDatabase<NodePgQueryResultHKT>;
export type Tx = Parameters<Parameters<Db["transaction"]>[0]>[0];
/** For reads that work inside a transaction or outside one. */
export type Reader = Db | Tx;
