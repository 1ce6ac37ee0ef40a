import type { Choice } from "../grid";

/** A shift's name with what it leaves unsaid: "Day at VA", "Jeopardy (backup)". */
export function fullName({ name, site, standby }: Pick<Choice, "name" | "site" | "standby">): string {
  const words = (text: string): string =>
    ` ${text
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]+/gu, " ")
      .trim()} `;
  const at = site && !words(name).includes(words(site)) ? ` at ${site}` : "";
  return `${name}${at}${standby && !/back.?up/i.test(name) ? " (backup)" : ""}`;
}
