/** Letters that are not a base letter with an accent. */
const PLAIN: Record<string, string> = { ß: "ss", ø: "o", æ: "ae", œ: "oe", ł: "l", đ: "d", ð: "d", þ: "th", ı: "i" };

/** Lower case, without accents. */
export const unaccented = (text: string): string =>
  text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, "")
    .replace(/[ßøæœłđðþı]/g, (letter) => PLAIN[letter]!);

/** Its words and numbers, without case, accents or punctuation. "O'Dell" is one word. */
export const wordsOf = (text: string): string[] =>
  unaccented(text.replace(/['’‘`´ʼ]/g, "")).match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];

/** Equal for texts that differ only in case, accents, spaces and punctuation. */
export const folded = (text: string): string => wordsOf(text).join("");

/** What people type for "nothing here". */
export const isBlank = (text: string): boolean =>
  /^(|[-–—_.]+|#?n\/a|none|null|nil|tb[ad]|(nothing|no (requests?|preferences?|(days?|dates?|time)( off)?)|none)( (needed|requested|this (month|block)))?[.!]?)$/i.test(
    text,
  );

/** A total, a remark or a group's heading, where a name was expected. */
export const isRemark = (text: string): boolean =>
  /^([#*]|[`=~_]{3}|(grand |sub)?totals?\b|(sum|count|notes?|key|legend|source|page \d.*)\s*(:|$))/i.test(text) ||
  /^((last )?(updated|revised|printed|generated|exported|prepared|created)\b|end of )/i.test(text) ||
  /^(interns|seniors|juniors|chiefs|fellows|class of \d{4}|((senior|junior|chief|rotating|off.service) )?residents|((pgy|r)[- ]?\ds?|(first|second|third|fourth|\d(st|nd|rd|th))[- ]years?)( residents| class| interns)?):?$/i.test(
    text,
  );
