import { z } from "zod";
import { MAX_FILE_BYTES, TOO_LARGE } from "@/files/limits";
import { openSheets } from "@/files/sheets/open";
import type { Sheet } from "@/files/sheets/sheet";
import { sumOf } from "@/plans/shared/lists";
import { text } from "@/plans/shared/schema";
import { accepted, FaultsError } from "../core/errors";

/** Files as the browser sends them, with the chief's corrections so far. Nothing is kept between two sendings. */
export const uploadSchema = z.object({
  files: z
    .array(z.object({ name: text.min(1).max(300), base64: z.string() }))
    .min(1)
    .max(20),
  answers: z.record(z.string(), z.string()).default({}),
});
/** With `keep`, a person or request that the sheets lack stays unless an answer removes it. */
export const importSchema = uploadSchema.extend({ keep: z.boolean().optional() });
export type Upload = z.infer<typeof importSchema>;

export async function openUpload({ files }: Upload): Promise<Sheet[]> {
  if (sumOf(files.map(({ base64 }) => Buffer.byteLength(base64, "base64"))) > MAX_FILE_BYTES)
    throw new FaultsError([{ place: files.map(({ name }) => name).join(" with "), says: TOO_LARGE }]);
  return accepted(await openSheets(files.map(({ name, base64 }) => ({ name, bytes: Buffer.from(base64, "base64") }))));
}
