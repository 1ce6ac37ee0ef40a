import { isUtf8 } from "node:buffer";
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

/** Text as it was saved: by its byte-order mark, else UTF-16 if it looks so, else UTF-8 if valid, else a Western code page. */
export function decodeText(bytes: Uint8Array): string {
  const wide = wideEncoding(bytes);
  const text = wide ? iconv.decode(bytes, wide) : decodeNarrow(bytes);
  return text.replace(/^\uFEFF+/, "");
}

const UTF8_LETTER = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;

/** Signs of the wrong code page: a capital or a symbol inside a word, a rare letter, or a byte with no meaning. */
const ODD =
  /(?<=\p{Ll})(?![A-Z])\p{Lu}|(?<=\p{L})[^\p{L}\0-\x7f’–—\u00a0´](?=\p{L})|(?<=\p{Ll})[–—](?=\p{Ll})|[\ufffd\x80-\x9fƒˆ‡†‰‹›Ÿ˜¸˚˙˝˛ˇ¯˘ıﬁﬂ‚]/gu;
const oddities = (text: string): number => text.slice(0, 200_000).match(ODD)?.length ?? 0;

/** Whether it is in a code page for another script. Those fill whole words with bytes that Western text uses singly. */
export function isOtherScript(bytes: Uint8Array): boolean {
  if (wideEncoding(bytes) || isUtf8(bytes)) return false;
  const raw = Buffer.from(bytes.subarray(0, 200_000)).toString("latin1");
  const high = (text: string): number => text.replace(/[^\x80-\xff]+/g, "").length;
  if (high(raw.replace(UTF8_LETTER, "")) * 4 < high(raw)) return false;
  const words = raw.match(/[@-~\x80-\xff]+/g) ?? [];
  const foreign = words.filter((word) => high(word) >= 3 && high(word) * 2 >= word.length && new Set(word).size > 2);
  return high(foreign.join("")) * 2 > high(raw);
}

function decodeNarrow(bytes: Uint8Array): string {
  if (isUtf8(bytes)) return new TextDecoder().decode(bytes);
  // Some releases of Node decode this code page as Latin-1, which loses curly quotes and dashes.
  const legacy = (part: Uint8Array): string => iconv.decode(part, "windows-1252");
  // A UTF-8 file into which a few legacy bytes were pasted keeps both kinds of letter.
  const raw = Buffer.from(bytes).toString("latin1");
  const strays = raw.replace(UTF8_LETTER, "").replace(/[^\x80-\xff]+/g, "").length;
  if ((raw.match(UTF8_LETTER)?.length ?? 0) < strays && !startsWith(bytes, [0xef, 0xbb, 0xbf])) {
    const [windows, mac] = [legacy(bytes), iconv.decode(bytes, "macintosh")];
    return oddities(mac) < oddities(windows) ? mac : windows;
  }
  return raw.replace(new RegExp(`${UTF8_LETTER.source}|[\\x80-\\xff]`, "g"), (letter) => {
    const part = Buffer.from(letter, "latin1");
    return part.length > 1 ? part.toString("utf8") : legacy(part);
  });
}
