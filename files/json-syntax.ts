/** `JSON.parse` keeps the last of two equal keys in silence, and words its errors for programmers. This does neither. */

export interface SyntaxFault {
  /** An offset in the text. */
  at: number;
  says: string;
}

const MAX_DEPTH = 100;
const MAX_DUPLICATES = 20;
const SPACE = /[ \t\r\n]*/y;
const LITERAL = /(?:true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?)(?![\w.:+-])/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const WORD = /[^\s,:[\]{}]{1,30}|./suy;

class Stop extends Error {}

class Scanner {
  readonly faults: SyntaxFault[] = [];
  private at = 0;

  constructor(private readonly text: string) {}

  document(): void {
    this.value(0);
    if (this.next()) this.unexpected("the end of the file");
  }

  private value(depth: number): void {
    const next = this.next();
    if (depth > MAX_DEPTH) this.stop(`lists and objects are nested more than ${MAX_DEPTH} deep`);
    if (next === "[") this.items("]", () => this.value(depth + 1));
    else if (next === "{") {
      const keys = new Set<string>();
      this.items("}", () => this.field(keys, depth));
    } else if (next === '"') this.string();
    else if (!this.take(LITERAL)) this.unexpected("a value (text in double quotes, a number, true or false)");
  }

  private items(close: string, item: () => void): void {
    this.at++;
    while (this.next() !== close) {
      item();
      if (this.next() === close) break;
      if (this.next() !== ",") this.unexpected(`a comma or "${close}"`);
      const comma = this.at++;
      if (this.next() === close) this.stop(`remove this comma: none may come just before "${close}"`, comma);
    }
    this.at++;
  }

  private field(keys: Set<string>, depth: number): void {
    if (this.next() !== '"') this.unexpected("a field name in double quotes");
    const at = this.at;
    this.string();
    const written = this.text.slice(at, this.at);
    const key = written.includes("\\") ? String(JSON.parse(written)) : written.slice(1, -1);
    if (keys.has(key) && this.faults.length < MAX_DUPLICATES)
      this.faults.push({ at, says: `the field ${written} is a duplicate: it is given twice in one object` });
    keys.add(key);
    if (this.next() !== ":") this.unexpected("a colon");
    this.at++;
    this.value(depth + 1);
  }

  private string(): void {
    const start = this.at++;
    for (let next = this.text[this.at]; next !== '"'; next = this.text[this.at]) {
      if (!next || next === "\n" || next === "\r") this.stop("this text has no closing quote on its line", start);
      if (next < " ") this.stop("text cannot hold a tab or other control character; write a tab as \\t");
      if (next !== "\\") this.at++;
      else if (!this.take(ESCAPE)) this.stop("a backslash in text must be written twice");
    }
    this.at++;
  }

  /** The next character that is not a space, or "" at the end. */
  private next(): string {
    this.take(SPACE);
    return this.text.charAt(this.at);
  }

  private take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text)?.[0];
    this.at += found?.length ?? 0;
    return found;
  }

  private unexpected(wanted: string): never {
    const at = this.at;
    const found = this.take(WORD);
    if (!found) this.stop(`the file ends too soon: expected ${wanted}`, at);
    if (/^(\/[/*]|#)/.test(found)) this.stop("comments are not allowed", at);
    if (/^['‘’“”„]/.test(found)) this.stop(`use straight double quotes (") in place of ${found[0]}`, at);
    if (/^[\s\p{C}]/u.test(found)) {
      const code = found.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0");
      this.stop(`remove the invisible character U+${code}`, at);
    }
    this.stop(`expected ${wanted}, but found ${found}`, at);
  }

  private stop(says: string, at = this.at): never {
    this.faults.push({ at, says: `not valid JSON: ${says}` });
    throw new Stop();
  }
}

/** The duplicate keys of a JSON text, and its first syntax error. With none, `JSON.parse` accepts it. */
export function jsonFaults(text: string): SyntaxFault[] {
  const scanner = new Scanner(text);
  try {
    scanner.document();
  } catch (error) {
    if (!(error instanceof Stop)) throw error;
  }
  return scanner.faults;
}
