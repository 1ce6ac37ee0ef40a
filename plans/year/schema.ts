import { z } from "zod";
import { WEEKDAYS } from "../shared/dates";
import { better, date, id, personFields, problemFields, requestFields, selector, tags, text } from "../shared/schema";
import { yearRule } from "./rules";

export const YEAR_FORMAT = "roundtable/year@1";

/** Far beyond any program. They keep a mistyped file from filling the memory. */
export const LIMITS = { blocks: 366, services: 500, people: 5000, choices: 3_000_000 };

const atMost = (limit: number, what: string): string => `a year can have at most ${limit} ${what}`;
const blockCount = z.int().min(1).max(1000).optional();

const block = z.strictObject({ id, name: text.optional(), from: date, to: date, tags });
const service = z.strictObject({
  id,
  name: text.optional(),
  tags,
  length: blockCount,
  startEvery: blockCount,
  /** The year's start or end may cut a stint short. */
  cutAtEnds: z.boolean().optional(),
  /** How many of its people may have days of leave on one date. */
  away: z.int().min(0).max(1e9).optional(),
  /** Someone is on it only where an `assign` rule, their leave, puts them. */
  leave: z.boolean().optional(),
});
const person = z.strictObject({
  ...personFields,
  /** The weekdays of their continuity clinic, for the months that take their roster from this year. */
  clinic: z.array(z.enum(WEEKDAYS)).optional(),
  /** Blocks at which a stint of theirs may stop early, as it does when a leave begins. */
  breaks: z.array(id).optional(),
  /** By service: their blocks in earlier years. */
  done: z.record(id, z.int().min(0).max(1e6)).optional(),
});
/** For a service in a block, or for days of leave. Opening the year checks that it is one or the other. */
const request = z.strictObject({
  ...requestFields,
  block: id.optional(),
  blocks: selector,
  service: id.optional(),
  services: selector,
  leave: z.boolean().optional(),
  from: date.optional(),
  to: date.optional(),
});
const metric = z.strictObject({
  id,
  name: text.optional(),
  kind: z.literal("count"),
  better,
  who: selector,
  services: selector,
  blocks: selector,
});

export const yearSchema = z.strictObject({
  format: z.literal(YEAR_FORMAT),
  ...problemFields,
  blocks: z.array(block).min(1, "must list at least one block").max(LIMITS.blocks, atMost(LIMITS.blocks, "blocks")),
  blocksPerMonth: blockCount,
  services: z.array(service).max(LIMITS.services, atMost(LIMITS.services, "services")).optional(),
  people: z.array(person).max(LIMITS.people, atMost(LIMITS.people, "people")).optional(),
  rules: z.array(yearRule).optional(),
  requests: z.array(request).optional(),
  byImportance: z.boolean().optional(),
  metrics: z.array(metric).optional(),
});

export const assignmentsSchema = z.object({ assignments: z.array(z.object({ person: id, block: id, service: id })) });

export type YearProblem = z.infer<typeof yearSchema>;
export type Block = z.infer<typeof block>;
export type Service = z.infer<typeof service>;
export type YearPerson = z.infer<typeof person>;
export type YearRequest = z.infer<typeof request>;
export type YearMetric = z.infer<typeof metric>;
