import { isOf } from "../../shared/rule-kind";
import { busyKind } from "../rules/busy";
import type { Month, MonthRule } from "../schema";

const NOT_ON_HOLIDAYS = "!holiday";

/** The clinics, conferences and other duties that a holiday could cancel. */
export const regularDuties = ({ rules = [] }: Month): MonthRule[] =>
  rules.filter(isOf(busyKind)).filter(({ disabled, days }) => !disabled && !days?.includes("holiday"));

export const cancelledOnHolidays = ({ days }: MonthRule): boolean => !!days?.includes(NOT_ON_HOLIDAYS);

export function withHolidaysCancelling(month: Month, id: string, cancel: boolean): Month {
  const changed = (rule: MonthRule): MonthRule => {
    const days = [
      ...(rule.days ?? []).filter((name) => name !== NOT_ON_HOLIDAYS),
      ...(cancel ? [NOT_ON_HOLIDAYS] : []),
    ];
    return { ...rule, days: days.length ? days : undefined };
  };
  return {
    ...month,
    days: cancel ? { ...month.days, holiday: month.days?.holiday ?? [] } : month.days,
    rules: month.rules?.map((rule) => (rule.id === id ? changed(rule) : rule)),
  };
}
