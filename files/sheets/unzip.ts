import { Unzip, UnzipInflate, unzipSync, type Unzipped } from "fflate";
import { MAX_UNPACKED_BYTES, TOO_LARGE_UNPACKED } from "../limits";
import { Unreadable } from "./sheet";

/** Deflate shrinks by at most about 1,000 to 1, so one chunk cannot overshoot the limit by much. */
const CHUNK = 16 * 1024;

function declaredSize(bytes: Uint8Array): number {
  let size = 0;
  unzipSync(bytes, {
    filter({ originalSize }) {
      size += originalSize;
      return false;
    },
  });
  return size;
}

/** An archive can understate its size. This unpacks it without keeping anything, and stops at the limit. */
function unpackedSize(bytes: Uint8Array): number {
  let size = 0;
  const archive = new Unzip((file) => {
    file.ondata = (_, chunk) => (size += chunk?.length ?? 0);
    file.start();
  });
  archive.register(UnzipInflate);
  for (let at = 0; at < bytes.length && size <= MAX_UNPACKED_BYTES; at += CHUNK)
    archive.push(bytes.subarray(at, at + CHUNK));
  return size;
}

/** The XML parts of a workbook, by path. */
export function unzipWorkbook(bytes: Uint8Array): Unzipped {
  if (declaredSize(bytes) > MAX_UNPACKED_BYTES || unpackedSize(bytes) > MAX_UNPACKED_BYTES)
    throw new Unreadable(TOO_LARGE_UNPACKED);
  return unzipSync(bytes, { filter: ({ name }) => /\.(xml|rels)$/i.test(name) });
}
