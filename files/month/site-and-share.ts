import type { Month, MonthPerson } from "@/plans/month";
import { folded } from "../import/fold";
import type { Field } from "../import/header";
import type { Row } from "../import/row";

export const SITE: Field = {
  id: "site",
  name: "Site",
  synonyms: ["home site", "base site", "hospital", "campus"],
  help: "Their hospital, unit or team, or empty",
};

export const SHARE: Field = {
  id: "share",
  name: "Share of full time",
  synonyms: ["share", "fte", "wte", "full time equivalent", "percent fte", "percent time"],
  help: "0.6 or 60% for part time. Empty means full time",
};

/** A bare number above this is a percentage: nobody works 60 times full time. */
const MOST_AS_FRACTION = 2;

/** Spelled as the month, or else the sheet's first row with that site, spells it. */
function siteOf(row: Row, { shifts = [], people = [] }: Month): string | undefined {
  const textOf = (one: Row): string => one.text("site").replaceAll("\n", " ");
  const text = textOf(row);
  if (text.startsWith("!")) return row.fault("site", `a site's name cannot start with "!"`);
  const known = [...shifts, ...people].flatMap(({ site }) => site ?? []);
  if (!text || known.includes(text)) return text;
  return [...known, ...row.table.rows.map(textOf)].find((site) => site && folded(site) === folded(text));
}

function shareOf(row: Row): number | undefined {
  const text = row.text("share").normalize("NFKC");
  if (!text) return undefined;
  if (/^(full|full.?time|ft)$/i.test(text)) return 1;
  const [, figure = "", percent] = /^(\d*[.,]?\d+) ?(%)?( ?fte)?$/i.exec(text) ?? [];
  const value = Number(figure.replace(",", "."));
  if (!value) return row.fault("share", `"${text}" is not a share of full time above 0, such as 0.6 or 60%`);
  return percent || value > MOST_AS_FRACTION ? Number(`${value}e-2`) : value;
}

export function siteAndShare(row: Row, known: MonthPerson | undefined, month: Month): Partial<MonthPerson> {
  const site = row.tells("site") ? siteOf(row, month) : known?.site;
  const share = row.tells("share") ? shareOf(row) : known?.share;
  return { ...(site && { site }), ...(share && (share !== 1 || known?.share === 1) && { share }) };
}

export const shareCell = ({ share }: MonthPerson): string | number | undefined =>
  share && share > MOST_AS_FRACTION ? `${Number(`${share}e2`)}%` : share;
