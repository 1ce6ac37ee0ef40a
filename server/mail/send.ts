import type { Reader } from "@/db/types";
import { enqueue } from "../core/jobs";
import { env } from "../env";
import type { Mail } from "./deliver";
import { seal } from "./seal";

export const canSendMail = (): boolean => Boolean(env().SMTP_URL);

/**
 * Queues a mail, and says whether there is a server to send it. Call it inside the transaction that causes it:
 * the mail then exists only if that commits, and no outage can reach back to it.
 */
export async function sendMail(tx: Reader, mail: Mail): Promise<boolean> {
  if (!canSendMail()) return false;
  await enqueue(tx, "mail", { id: crypto.randomUUID(), sealed: seal(JSON.stringify(mail)) });
  return true;
}
