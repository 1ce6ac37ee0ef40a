import { createReadStream } from "node:fs";
import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import { z } from "zod";
import { CannotProceed } from "../cannot-proceed";
import { FORMAT, type Header, type Line } from "./format";

const header = z.object({ format: z.literal(FORMAT), migrations: z.array(z.number()).min(1) });
const later = z.union([
  z.array(z.string().nullable()),
  z.object({ table: z.string(), columns: z.array(z.string()) }),
  z.object({
    sequences: z.array(z.object({ name: z.string(), value: z.string() })),
    jobs: z.array(z.record(z.string(), z.unknown())),
  }),
]);

const UNREADABLE: Record<string, string> = {
  ENOENT: "does not exist",
  EISDIR: "is a folder",
  EACCES: "may not be read",
};

export function unusable(file: string, why: string): CannotProceed {
  return new CannotProceed(`${file} ${why}. Nothing was changed.`);
}

export function fromNewerRelease(file: string): CannotProceed {
  return unusable(file, "was made by a newer release of Roundtable");
}

/** Split by hand, since readline may also end a line at characters that JSON leaves unescaped. */
async function* textLines(file: string): AsyncGenerator<string> {
  let rest = "";
  for await (const chunk of pipeline(createReadStream(file), createGunzip(), () => {}).setEncoding("utf8")) {
    const [first, ...others] = (chunk as string).split("\n");
    rest += first;
    for (const next of others) {
      yield rest;
      rest = next;
    }
  }
  if (rest) yield rest;
}

/** Every line of a backup. It throws before it ends unless the file is whole, which gzip's checksum shows. */
export async function* readBackup(file: string): AsyncGenerator<Line> {
  let last: Line | undefined;
  try {
    for await (const text of textLines(file)) {
      const json = JSON.parse(text);
      if (!last && json?.format !== FORMAT && /^roundtable-backup\//.test(json?.format)) throw fromNewerRelease(file);
      yield (last = last ? later.parse(json) : header.parse(json));
    }
  } catch (error) {
    if (error instanceof CannotProceed) throw error;
    const { code = "" } = error as NodeJS.ErrnoException;
    const damaged =
      last || code === "Z_BUF_ERROR" ? "is damaged or cut short" : "is not a Roundtable backup, or is damaged";
    throw unusable(file, UNREADABLE[code] ?? damaged);
  }
  if (!last || !("sequences" in last)) throw unusable(file, last ? "is damaged or cut short" : "is empty");
}

/** Reads the whole file, to know that it is sound before anything is touched. */
export async function checkBackup(file: string): Promise<Header> {
  let first: Line | undefined;
  for await (const line of readBackup(file)) first ??= line;
  return first as Header;
}
