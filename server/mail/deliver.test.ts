import { afterEach, beforeEach, expect, test } from "vitest";
import { deliver } from "./deliver";
import { startMailServer } from "./testing/mail-server";

let smtp;
beforeEach(async () => void (smtp = await startMailServer()));
afterEach(() => smtp.stop());

const mail = { to: "ana@example.org", subject: "March is published", text: "Chloé has 7a." };
const send = (more = {}) => deliver({ url: smtp.url, from: "rt@example.org" }, { ...mail, ...more }, "<1@example.org>");

test("a mail arrives", async () => {
  expect(await send()).toBe("sent");
  expect(smtp.received).toMatchObject([{ to: ["ana@example.org"], text: "Chloé has 7a.\n" }]);
  expect(smtp.received[0].headers).toEqual(
    expect.arrayContaining(["Subject: March is published", "Message-ID: <1@example.org>"]),
  );
});

test("a subject cannot add a header or a recipient", async () => {
  await send({ subject: "March\r\nBcc: eve@example.org" });
  expect(smtp.received[0].to).toEqual(["ana@example.org"]);
  expect(smtp.received[0].headers.filter((header) => header.startsWith("Bcc"))).toEqual([]);
});

test("a passing fault is thrown, and an unknown mailbox is final", async () => {
  smtp.answer = 451;
  await expect(send()).rejects.toThrow(/451/);
  smtp.answer = 550;
  expect(await send()).toBe("refused");
});
