/**
 * A backup is gzipped text with one JSON value to a line: a header, then each table's heading followed by its rows,
 * then the end. A row is an array of its columns as PostgreSQL prints them, so every type comes back exactly.
 */

export const FORMAT = "roundtable-backup/1";

export interface Header {
  format: typeof FORMAT;
  /** When each migration that the database had was written, which is how Drizzle tells them apart. */
  migrations: number[];
}

export interface TableHeading {
  table: string;
  columns: string[];
}

export type Row = (string | null)[];

export interface End {
  sequences: { name: string; value: string }[];
  /** What was waiting in the queue, or running. */
  jobs: Record<string, unknown>[];
}

export type Line = Header | TableHeading | Row | End;

/** Dates and times are printed and read the same way whatever the server's own settings. */
export const sameNotation = "set local timezone = 'UTC'; set local datestyle = 'ISO'; set local search_path = public";
