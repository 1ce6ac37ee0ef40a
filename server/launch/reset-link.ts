import { CannotProceed } from "@/db/cannot-proceed";
import { dbOn, withClient } from "@/db/client";
import { operatorResetLink } from "../accounts/reset";
import { demandInstallation, onDatabase } from "./database";

/** For a director who is locked out of a server that sends no mail. */
export async function resetLink(email: string): Promise<string> {
  demandInstallation();
  const address = email.trim().toLowerCase();
  const link = await onDatabase((url) => withClient(url, (client) => operatorResetLink(dbOn(client), address)));
  if (!link) throw new CannotProceed(`No account has the email ${address}.`);
  return link;
}
