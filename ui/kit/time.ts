/** When something was done, in the reader's own zone: "2:05 PM" today, "Jan 4, 2:05 PM" before. */
export function timeOf(instant: string | Date): string {
  const [date, now] = [new Date(instant), new Date()];
  const day = date.toDateString() === now.toDateString() ? {} : ({ month: "short", day: "numeric" } as const);
  const year = date.getFullYear() === now.getFullYear() ? undefined : "numeric";
  return date.toLocaleString("en-US", { ...day, year, hour: "numeric", minute: "2-digit" });
}
