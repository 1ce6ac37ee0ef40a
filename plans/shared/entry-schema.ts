import { z } from "zod";
import { id } from "./schema";

export const cellSchema = z.object({ person: id, period: id });
export const cellsSchema = z.array(cellSchema).max(400_000);
export const entrySchema = cellSchema.extend({ choice: id, amount: z.int().min(0).max(10_000).optional() });
export const entriesSchema = z.array(entrySchema).max(400_000);
