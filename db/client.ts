import { drizzle } from "drizzle-orm/node-postgres";
import pg from "pg";
import type { Db } from "./types";

/** A lost connection fails the query that uses it. Unheard, its error event would end the process too. */
const ignore = (): void => {};

export function openPool(url: string, size = 10): pg.Pool {
  const pool = new pg.Pool({
    connectionString: url,
    max: size,
    connectionTimeoutMillis: 20_000,
    idleTimeoutMillis: 60_000,
    keepAlive: true,
    // A machine that vanishes in mid-write must not hold its locks for hours.
    idle_in_transaction_session_timeout: 300_000,
  });
  return pool.on("error", ignore).on("connect", (client) => client.on("error", ignore));
}

/** A connection of one's own, for what lasts as long as it does: LISTEN and advisory locks. */
export async function connect(url: string, name = "roundtable"): Promise<pg.Client> {
  const client = new pg.Client({ connectionString: url, application_name: name, connectionTimeoutMillis: 20_000 });
  await client.on("error", ignore).connect();
  return client;
}

export async function withClient<T>(url: string, work: (client: pg.Client) => Promise<T>): Promise<T> {
  const client = await connect(url);
  try {
    return await work(client);
  } finally {
    await client.end();
  }
}

export function dbOn(client: pg.Pool | pg.Client): Db {
  return drizzle(client, { casing: "snake_case" });
}

/** The launcher sets this for its children, also when the database is the embedded one. */
export function databaseUrl(): string {
  if (!process.env.DATABASE_URL) throw new Error("No database is running. Start with `npm start` or `npm run dev`.");
  return process.env.DATABASE_URL;
}

// Next loads this module once for pages, once for routes, and again after each edit. All share one pool.
const shared = globalThis as { roundtablePool?: pg.Pool };
let db: Db | undefined;

export function getPool(): pg.Pool {
  return (shared.roundtablePool ??= openPool(databaseUrl()));
}

export function getDb(): Db {
  return (db ??= dbOn(getPool()));
}
