import { createTransport } from "nodemailer";

export interface Mail {
  to: string;
  subject: string;
  /** Plain text. No mail is HTML, so nobody's words can become markup. */
  text: string;
}

export interface MailServer {
  url: string;
  from: string;
}

/** Milliseconds. A server that hangs would otherwise hold a worker for minutes. */
const PATIENCE = { connectionTimeout: 15_000, greetingTimeout: 15_000, socketTimeout: 30_000 };

/**
 * Hands one mail to the server. "refused" is its final word on this recipient or message; anything that may pass,
 * a wrong password included, is thrown for the caller to try again.
 */
export async function deliver(server: MailServer, mail: Mail, messageId: string): Promise<"sent" | "refused"> {
  const transport = createTransport({ url: server.url, ...PATIENCE });
  try {
    await transport.sendMail({
      from: server.from,
      // As an object, so that a comma in the address cannot add a recipient.
      to: { name: "", address: mail.to },
      subject: mail.subject,
      text: mail.text,
      messageId,
      headers: { "Auto-Submitted": "auto-generated" },
    });
    return "sent";
  } catch (error) {
    const { responseCode = 0, command } = error as { responseCode?: number; command?: string };
    if (responseCode >= 550 && (command === "RCPT TO" || command === "DATA")) return "refused";
    throw error;
  } finally {
    transport.close();
  }
}
