import type { Fault, Read } from "@/plans/problem";
import { jsonFaults } from "./json-syntax";
import { MAX_FILE_BYTES, TOO_LARGE } from "./limits";
import { decodeText, isOldOffice, isZip } from "./text";

const refuse = (says: string): Read<never> => ({ ok: false, faults: [{ place: "the file", says }] });

/** Parses a JSON file in any common encoding. A fault gives its line and column. */
export function readJson(bytes: Uint8Array): Read<unknown> {
  if (bytes.length > MAX_FILE_BYTES) return refuse(TOO_LARGE);
  if (isZip(bytes) || isOldOffice(bytes)) return refuse("is a workbook or an archive, not JSON");
  const text = decodeText(bytes);
  if (!text.trim()) return refuse("is empty");
  const faults = jsonFaults(text).map(({ at, says }): Fault => ({ place: placeIn(text, at), says }));
  return faults.length ? { ok: false, faults } : { ok: true, value: JSON.parse(text) };
}

function placeIn(text: string, at: number): string {
  const lines = text.slice(0, at).split(/\r\n|\r|\n/);
  return `line ${lines.length}, column ${lines.at(-1)!.length + 1}`;
}
