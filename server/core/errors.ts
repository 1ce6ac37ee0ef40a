import { TRPCError } from "@trpc/server";
import type { Fault, Read } from "@/plans/problem";
import { faultLine } from "@/plans/shared/faults";

/** Refusals that a person should read. Any other error reaches them only as "something went wrong". */

export const notFound = (what: string): TRPCError =>
  new TRPCError({ code: "NOT_FOUND", message: `That ${what} was not found.` });
export const forbidden = (message: string): TRPCError => new TRPCError({ code: "FORBIDDEN", message });
export const refused = (message: string): TRPCError => new TRPCError({ code: "BAD_REQUEST", message });
export const conflict = (message: string): TRPCError => new TRPCError({ code: "CONFLICT", message });

export class FaultsError extends TRPCError {
  readonly faults: Fault[];

  constructor(faults: Fault[]) {
    super({ code: "BAD_REQUEST", message: faults.slice(0, 5).map(faultLine).join("\n") });
    this.faults = faults;
  }
}

export function accepted<T>(read: Read<T>): T {
  if (!read.ok) throw new FaultsError(read.faults);
  return read.value;
}

/** The one row that a query by id should find. */
export function one<T>(rows: readonly T[], what: string): T {
  if (rows[0] === undefined) throw notFound(what);
  return rows[0];
}
