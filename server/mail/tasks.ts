import type { TaskList } from "graphile-worker";
import { z } from "zod";
import type { Db } from "@/db/types";
import { env } from "../env";
import { log } from "../log";
import { deliver } from "./deliver";
import { unseal } from "./seal";

const jobSchema = z.object({ id: z.uuid(), sealed: z.string() });
const mailSchema = z.object({ to: z.string(), subject: z.string(), text: z.string() });

/** A job that throws is tried again, at growing intervals, for about four days. */
async function sendQueued(payload: unknown): Promise<void> {
  const { id, sealed } = jobSchema.parse(payload);
  const { SMTP_URL: url, MAIL_FROM, ROUNDTABLE_URL } = env();
  if (!url) throw new Error("This worker has no SMTP_URL.");
  const { hostname } = new URL(ROUNDTABLE_URL);
  const domain = /^[\d.]+$|:/.test(hostname) ? "localhost" : hostname;
  const server = { url, from: MAIL_FROM ?? `Roundtable <roundtable@${domain}>` };
  // One id for all attempts lets a mailbox drop the copy, should a worker die just after sending.
  const outcome = await deliver(server, mailSchema.parse(JSON.parse(unseal(sealed))), `<${id}@${domain}>`);
  if (outcome === "refused") log.warn({ mail: id }, "The mail server refused a mail for good");
}

export const mailTasks = (_db: Db): TaskList => ({ mail: sendQueued });
