import { z } from "zod";

// Pure, so that the forms check with the very schemas that the server does.

const line = (what: string) =>
  z
    .string()
    .trim()
    .min(1, `Enter ${what}.`)
    .max(120, "Use at most 120 characters.")
    .regex(/^\P{Cc}*$/u, "Use one line of plain text.");

export const emailField = z
  .string()
  .trim()
  .toLowerCase()
  .max(254, "That is too long for an email address.")
  .pipe(z.email("Enter an email address, like name@hospital.org."));

export const nameField = line("your name");

export const shortestPassword = 10;
export const passwordField = z
  .string()
  .min(shortestPassword, `Use at least ${shortestPassword} characters. A few words are easy to remember.`)
  .max(200, "Use at most 200 characters.");

function isTimeZone(timeZone: string): boolean {
  try {
    return /^[A-Za-z]/.test(new Intl.DateTimeFormat("en", { timeZone }).resolvedOptions().timeZone);
  } catch {
    return false;
  }
}

export const programFields = z.object({
  name: line("the program's name"),
  timeZone: z.string().max(60).refine(isTimeZone, "Choose a time zone, like America/Detroit."),
});

const leadDaysFault = "Enter a whole number of days from 0 to 14.";
export const leadDaysField = z.int(leadDaysFault).min(0, leadDaysFault).max(14, leadDaysFault);

export const mostInvitations = 200;

/** Addresses as they are pasted from a mail program or a spreadsheet: with names, commas or line breaks between. */
export const emailList = z.string().transform((text, { addIssue }) => {
  const entries = text
    .replace(/"[^"]*"/g, "")
    .split(/[,;\n]/)
    .flatMap((entry) => entry.match(/(?<=<)[^<>]*(?=>)/g) ?? entry.split(/\s+/))
    .filter(Boolean);
  const bad = entries.find((entry) => !emailField.safeParse(entry).success);
  if (bad) addIssue(`“${bad}” is not an email address.`);
  else if (entries.length === 0) addIssue("Enter at least one email address.");
  else if (entries.length > mostInvitations) addIssue(`Invite at most ${mostInvitations} at a time.`);
  return entries;
});

export const tokenField = z.string().max(100);

/** How this installation lets people in. `singleSignOn` is the provider's name. */
export interface WaysIn {
  passwords: boolean;
  singleSignOn: string | null;
  mail: boolean;
}
