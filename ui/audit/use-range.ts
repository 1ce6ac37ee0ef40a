"use client";
import { useSearchParams } from "next/navigation";
import { academicYear, yearRange, type MonthRange } from "@/plans/shared/academic-year";

const MONTH = /^\d{4}-(0[1-9]|1[0-2])$/;

/** The published months of an academic year. */
export function yearWithin(months: readonly string[], year: number): MonthRange {
  const own = months.filter((month) => academicYear(month) === year);
  return own[0] ? { from: own[0], to: own.at(-1)! } : yearRange(year);
}

/** The range is in the address, so that an audit can be linked to. Without one, it is the latest academic year. */
export function useRange(months: readonly string[]): MonthRange {
  const params = useSearchParams();
  const [from, to] = [params.get("from") ?? "", params.get("to") ?? ""];
  return MONTH.test(from) && MONTH.test(to)
    ? { from, to }
    : yearWithin(months, academicYear(months.at(-1) ?? "2000-07"));
}

export function setParams(values: Record<string, string>): void {
  const params = new URLSearchParams({ ...Object.fromEntries(new URLSearchParams(location.search)), ...values });
  history.replaceState(null, "", `?${params}`);
}
