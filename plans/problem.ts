/** What the three problem formats share. Each planner's own type extends these. */

export type PlanKind = "month" | "year" | "rooms";
export type Selector = string[];
export type Better = "low" | "high" | "even";
export type RequestStatus = "open" | "granted" | "denied";

export interface Person {
  id: string;
  name?: string;
  email?: string;
  tags?: string[];
}

export interface Rule {
  id: string;
  kind: string;
  name?: string;
  who?: Selector;
  weight?: number;
  safety?: boolean;
  /** The duty-hour set that it belongs to, which makes it a safety rule too. */
  ruleSet?: string;
  /** Kept in the file, and ignored. */
  disabled?: boolean;
}

export interface Pin {
  id: string;
  name?: string;
  metric: string;
  of: "each" | "total" | "spread" | "imbalance";
  who?: Selector;
  group?: number;
  min?: number;
  max?: number;
  /** Kept in the file, and ignored. */
  disabled?: boolean;
}

export interface Request {
  id: string;
  person: string;
  status?: RequestStatus;
  /** Private: for its author and those who schedule. No sentence made by a planner contains it. */
  reason?: string;
  /** Once granted, its dates are leave. */
  leave?: boolean;
  /** In a month: it asks to work, not to be off. */
  work?: boolean;
  /** In a month: it is about these shifts only. */
  shifts?: Selector;
  /** 1 would be nice, 2 important (the default), 3 essential. The solver heeds it with `byImportance`. */
  importance?: 1 | 2 | 3;
}

export interface Problem {
  format: string;
  name?: string;
  tags?: string[];
  people?: Person[];
  rules?: Rule[];
  pins?: Pin[];
  requests?: Request[];
  /** Deny the fewest essential requests, then the fewest important, then the fewest others. */
  byImportance?: boolean;
  metrics?: { id: string; name?: string; better: Better }[];
}

/** Something wrong with a file. `place` reads like `rules[3] (rest).hours`. */
export interface Fault {
  place: string;
  says: string;
}

export type Read<T> = { ok: true; value: T } | { ok: false; faults: Fault[] };
