import iconv from "iconv-lite";

const startsWith = (bytes: Uint8Array, mark: number[]): boolean => mark.every((byte, index) => bytes[index] === byte);

/** A workbook, or any other zip archive. */
export const isZip = (bytes: Uint8Array): boolean => startsWith(bytes, [0x50, 0x4b]) && (bytes[2] ?? 9) < 9;

/** The container of .xls files, and of workbooks that have a password. */
export const isOldOffice = (bytes: Uint8Array): boolean => startsWith(bytes, [0xd0, 0xcf, 0x11, 0xe0]);

/** Only UTF-16 and UTF-32 text has zero bytes: without a mark, they show in the digits, commas and line ends. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, [0xff, 0xfe, 0, 0])) return "utf-32le";
  if (startsWith(bytes, [0, 0, 0xfe, 0xff])) return "utf-32be";
  if (startsWith(bytes, [0xff, 0xfe])) return "utf-16le";
  if (startsWith(bytes, [0xfe, 0xff])) return "utf-16be";
  const sample = bytes.subarray(0, 4096);
  const zeros = (parity: number): number => sample.filter((byte, index) => !byte && index % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.abs(odd - even) <= sample.length / 16) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

/** Text as it was saved: by its byte-order mark, else UTF-16 if it looks so, else UTF-8 if valid, else Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const wide = wideEncoding(bytes);
  const text = wide ? iconv.decode(bytes, wide) : decodeNarrow(bytes);
  return text.replace(/^\uFEFF+/, "");
}

function decodeNarrow(bytes: Uint8Array): string {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    // Some releases of Node decode this code page as Latin-1, which loses curly quotes and dashes.
    return iconv.decode(bytes, startsWith(bytes, [0xef, 0xbb, 0xbf]) ? "utf-8" : "windows-1252");
  }
}
