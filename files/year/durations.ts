import { dayNumber } from "@/plans/shared/dates";
import type { YearProblem } from "@/plans/year";
import type { Row } from "../import/row";

const AMOUNTS: Record<string, number> = { half: 0.5, full: 1, whole: 1, one: 1, two: 2, three: 3, four: 4 };

/** A length in blocks, from "2", "2 blocks", "full", "half month", "2 months" or "4 weeks". */
export function blocksIn(
  row: Row,
  field: string,
  year: YearProblem,
): { blocks: number; inMonths: boolean } | undefined {
  const text = row.text(field);
  if (!text) return undefined;
  const [, amount = "", written] =
    /^(\d+(?:[.,]\d+)?|[a-z]+?)[ -]*(block|month|mo|week|wk)?s?\.?$/.exec(text.toLowerCase()) ?? [];
  const count = Object.hasOwn(AMOUNTS, amount) ? AMOUNTS[amount]! : Number(amount.replace(",", "."));
  const unit = written ?? (["half", "full", "whole"].includes(amount) ? "month" : "block");
  const { from, to } = year.blocks[0]!;
  const weeks = Math.max(1, Math.round((dayNumber(to) - dayNumber(from) + 1) / 7));
  const blocks = unit.startsWith("m")
    ? count * (year.blocksPerMonth ?? 1)
    : unit.startsWith("w")
      ? count / weeks
      : count;
  if (Number.isInteger(blocks) && blocks > 0)
    return { blocks, inMonths: unit.startsWith("m") && Number.isInteger(count) };
  return row.fault(field, `"${text}" is not a whole number of this year's blocks, such as 2 or "2 months"`);
}
