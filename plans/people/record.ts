export const PERSON_KINDS = ["resident", "surgeon"] as const;
export type PersonKind = (typeof PERSON_KINDS)[number];

/** A name or email that a plan gave for someone whose record has another. */
export interface Difference {
  field: "name" | "email";
  value: string;
  /** The plan's name. */
  plan: string;
}
