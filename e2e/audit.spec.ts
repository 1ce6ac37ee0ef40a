import { readFile } from "node:fs/promises";
import { openSheets } from "@/files/sheets/open";
import { MEASURES } from "@/plans/month/audit/measures";
import { july, onPaper, publishSmallYear, smallMonth } from "@/plans/month/audit/testing/small-year";
import { expect, expectAccessible, phone, shot, test } from "./support";
import { draftHeading } from "./workbench";

test("a director audits a year that was worked out on paper", async ({ page, program, signIn }) => {
  const { programId, api, users } = program;
  await publishSmallYear(programId, (path, input) =>
    path
      .split(".")
      .reduce((client, key) => client[key], api.chief)
      .mutate(input),
  );
  await signIn("director");
  await page.goto(`/p/${programId}/audit`);
  const view = (name) => page.getByRole("group", { name: "Part of the audit" }).getByRole("button", { name }).click();
  const dialog = page.getByRole("dialog");

  await test.step("every figure stands beside its fair share", async () => {
    for (const [name, figures] of Object.entries(onPaper)) {
      const cells = page.getByRole("row", { name }).getByRole("cell");
      const expected = MEASURES.map(({ id }) => `${figures[id][0]}/ ${figures[id][1].toFixed(1)}`);
      await expect(cells).toHaveText([/PGY/, /PEDS|EM/, String(figures.days), ...expected]);
    }
    await expectAccessible(page);
  });

  await test.step("a number opens to its shifts, and a shift that two months share is there once", async () => {
    await page.getByRole("button", { name: "Ann Ames, shifts: 10" }).click();
    await expect(dialog.getByText("Tue, Jul 28")).toHaveCount(1);
    await expect(dialog.getByText(/^\w{3}, \w{3} \d+$/)).toHaveCount(10);
    await expectAccessible(page);
    await dialog.getByRole("button", { name: "Close" }).click();
  });

  await test.step("the plots name July's outliers, and the intern is not one", async () => {
    await page.getByLabel("Last month").selectOption("2026-07");
    await view("Plots");
    await expect(page.getByRole("button", { name: "Ann Ames +3", exact: true })).toBeVisible();
    await expect(page.getByRole("button", { name: "Bob Burr −3 in Jul" })).toBeVisible();
    await expect(page.getByRole("button", { name: /Cy Cole/ })).toHaveCount(0);
    await page.getByRole("button", { name: "By program" }).click();
    await expect(page.getByRole("img", { name: "PEDS: 0 to +3 from their fair shares" })).toBeVisible();
    await expectAccessible(page);
    await page.getByLabel("Year").selectOption("2026–27");
  });

  await test.step("breaches cross months and count clinics, and each exception has its author and reason", async () => {
    await view("Duty hours");
    const breaches = page.getByRole("list", { name: "Breaches" }).getByRole("listitem");
    await expect(breaches).toHaveText([
      /Has an exception.*August wards.*no time off.*Jul 31/,
      /Has an exception.*June wards.*clinic on Wednesday, Jun 9/,
    ]);
    await expect(page.getByRole("list", { name: "Exceptions" }).getByRole("listitem").last()).toContainText(
      new RegExp(`Allowed by ${users.chief.name}.*Clinic was short that week`),
    );
    await expectAccessible(page);
  });

  await test.step("Table 1 and the log", async () => {
    await view("By hand and solved");
    const sleep = page.getByRole("table", { name: "Bad sleep patterns" });
    await expect(sleep.getByRole("button")).toHaveText(["1", "0", "1"]);
    await expect(sleep.getByRole("row", { name: "Standard deviation" })).toContainText("0.47");
    await expectAccessible(page);
    await view("Log");
    await page.getByLabel("Search the log").fill("published august");
    await expect(page.getByRole("list", { name: "Changes" }).getByRole("listitem")).toHaveCount(1);
    await expectAccessible(page);
  });

  await test.step("the workbook and the printable report", async () => {
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("link", { name: "Workbook" }).click(),
    ]);
    const { value: sheets } = await openSheets([{ name: "audit", bytes: await readFile(await download.path()) }]);
    expect(sheets[0].rows[4].slice(0, 6)).toEqual(["Cy Cole", "PGY-1", "PEDS", "46", "7", "6.4"]);
    await page.getByRole("link", { name: "Printable report" }).click();
    await expect(page.getByText("July 2026 to June 2027: 3 published months, 3 residents")).toBeVisible();
    await shot(page, "audit-report", { fullPage: true });
  });

  await test.step("a new month takes the running balance into account", async () => {
    const problem = smallMonth("September wards", "2026-09-01", "2026-09-30", { days: { holiday: ["2026-09-07"] } });
    const { planId } = await api.chief.plans.create.mutate({ programId, problem });
    await page.goto(`/p/${programId}/plans/${planId}/setup`);
    await page.getByText("Year so far").click();
    const balance = page.getByRole("region", { name: "Running balance" });
    await expect(balance.getByRole("row", { name: "Ann Ames" }).getByRole("cell")).toHaveText(["+2", "+0.7"]);
    await page.getByRole("button", { name: "Take it into account" }).click();
    await expect(page.getByText("Taken into account", { exact: true })).toBeVisible();
  });
});

test("a director abroad, on a phone, sees the figures, the month that was counted and the hospital's time", async ({
  program,
  pageAs,
}) => {
  const { programId, api } = program;
  const name = "Maria de los Angeles Wolfeschlegelsteinhausenbergerdorff-Featherstonehaugh";
  const people = july.month.people.map((person) => (person.id === "bob" ? { ...person, name } : person));
  const { planId } = await api.chief.plans.create.mutate({ programId, problem: { ...july.month, people } });
  await api.chief.drafts.saveEdits.mutate({ planId, entries: july.entries });
  await api.chief.publishing.publish.mutate({ planId, draft: 1 });
  await api.chief.drafts.saveEdits.mutate({ planId, entries: [] });
  const page = await pageAs("director", { ...phone, timezoneId: "Asia/Kathmandu" });

  await page.goto(`/p/${programId}/audit?view=log`);
  const time = page.getByRole("list", { name: "Changes" }).locator("time").first();
  const timeZone = /hospital’s \((.+)\)/.exec(await page.getByText("Times are the hospital’s").innerText())[1];
  const at = new Date(await time.getAttribute("datetime"));
  expect(timeZone).not.toMatch(/^Asia/);
  await expect(time).toContainText(at.toLocaleTimeString("en-US", { timeZone, timeStyle: "short" }));
  await shot(page, "audit-log-390");

  await page.getByRole("button", { name: "Fair shares" }).click();
  const figure = page.getByRole("button", { name: "Ann Ames, shifts: 8" });
  await page.getByRole("rowheader", { name: "Ann Ames" }).scrollIntoViewIfNeeded();
  await shot(page, "audit-390", { fullPage: true });
  await expect(figure).toBeInViewport({ ratio: 1 });
  await figure.click();
  await page.getByRole("link", { name: "Open this month" }).click();
  await expect(draftHeading(page, 1)).toBeVisible();
});
