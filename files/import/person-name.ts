import { wordsOf } from "./fold";

const TITLE = /^(dr|doctor|prof|mr|mrs|ms|mx)(\.\s*|\s+)(?=\S)/i;
const DEGREE =
  /^(m\.?d|ph\.?d|mbbs|mbbch|mbchb|bmbs|mph|msc|mba|mhs|pa-c|aprn|crna|[cdf]np(-b?c)?|dds|dmd|dpm|pharmd|fa[ac][ceps]{1,2}|mrc[ps]|frc[ps]c?|d\.o)\.?$/i;
/** These are names too, so they count only in capitals, after a whole name that is not. */
const SHORT_DEGREE = /^(DO|PA|NP|RN|MS|MA|MB|BS|BA|JD)$/;
const SUFFIX = /^(jr|sr|ii|iii|iv)\.?$/i;
const ONLY_LETTERS = /^[\p{L}\p{M} '’.,-]+$/u;

function withoutTitles(text: string): string {
  let name = text.replace(TITLE, "");
  for (;;) {
    const [, before = "", mark = "", last = ""] = /^(.*?)(,\s*|\s+)([^\s,]+)$/.exec(name) ?? [];
    // In "Minh, DO" and "ANH MINH DO" the last word is a name.
    const afterName = /[\s,]/.test(before) && (mark.includes(",") || /\p{Ll}/u.test(before));
    const isDegree = DEGREE.test(last)
      ? /^\p{Lu}.*[\p{Lu}.]/u.test(last) || (afterName && mark.includes(","))
      : SHORT_DEGREE.test(last) && afterName;
    if (!isDegree && !/^(md|phd)$/i.test(last)) return name;
    name = before;
  }
}

/** "Okoro, Amara" and "Dr. Amara Okoro, MD" as "Amara Okoro". What does not look like a name stays as it is. */
export function firstNameFirst(written: string): string {
  const text = written.replace(/\s+/g, " ");
  if (!ONLY_LETTERS.test(text) || text.length > 200) return text;
  const parts = withoutTitles(text)
    .split(/\s*,\s*/)
    .filter(Boolean);
  const names = parts.filter((part) => !SUFFIX.test(part));
  if (names.length > 2) return text;
  const ordered = [...names.toReversed(), ...parts.filter((part) => SUFFIX.test(part))];
  return ordered.join(" ").replace(TITLE, "").replaceAll("’", "'") || text;
}

/** A name typed all in capitals, or with none, gets the usual ones. */
export function usualCapitals(name: string): string {
  if (!ONLY_LETTERS.test(name) || /^\p{Lu}{1,3}$/u.test(name)) return name;
  const plain = name === name.toLowerCase() || name === name.toUpperCase();
  const capitalised = (word: string): string =>
    word
      .toLowerCase()
      .replace(/(?<=^|['-]|\bmc)\p{L}/gu, (letter) => letter.toUpperCase())
      .replace(/^(Ii|Iii|Iv)$/, (numeral) => numeral.toUpperCase());
  return name.replace(/\S+/g, (word) => (plain || /^[\p{Lu}'-]{3,}$/u.test(word) ? capitalised(word) : word));
}

export const nameWords = (text: string): string[] => wordsOf(firstNameFirst(text));

/** Whether `written` could be short for `full`: a first or last name, initials, or the name with a middle one. */
export function isShortFor(written: readonly string[], full: readonly string[]): boolean {
  const [first, last] = [full[0], full.at(-1)];
  if (!first || !last || !written.length) return false;
  if (written.length === 1) {
    const word = written[0]!;
    const initials = [full.map((name) => name[0]).join(""), first[0]! + last[0]!];
    return (word.length > 1 && full.includes(word)) || (full.length > 1 && initials.includes(word));
  }
  if (written.length > full.length) return full.length > 1 && written[0] === first && written.at(-1) === last;
  const fits = (words: readonly string[]): boolean => {
    let at = -1;
    return words.every((word) => {
      at = full.findIndex((name, index) => index > at && (word.length === 1 ? name[0] === word : name === word));
      return at >= 0;
    });
  };
  // "Okoro A." has the last name first; "O. A." does not.
  return fits(written) || (written[0]!.length > 1 && fits([...written.slice(1), written[0]!]));
}

/** Equal for two ways to write one name: in any order, case or accents. */
export const nameKey = (name = ""): string => nameWords(name).sort().join(" ") || name;
