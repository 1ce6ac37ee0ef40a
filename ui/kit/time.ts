/** When something was done: "2:05 PM" today, "Jan 4, 2:05 PM" before. Without a zone, in the reader's own. */
export function timeOf(instant: string | Date, timeZone?: string): string {
  const [date, now] = [new Date(instant), new Date()];
  const same = (parts: Intl.DateTimeFormatOptions): boolean => {
    const format = new Intl.DateTimeFormat("en-US", { ...parts, timeZone });
    return format.format(date) === format.format(now);
  };
  const day = same({ dateStyle: "medium" }) ? {} : ({ month: "short", day: "numeric" } as const);
  const year = same({ year: "numeric" }) ? undefined : "numeric";
  return date.toLocaleString("en-US", { ...day, year, hour: "numeric", minute: "2-digit", timeZone });
}
