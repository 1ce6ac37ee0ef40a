import type { Locator, Page } from "@playwright/test";
import { example, expect, expectAccessible, phone, shot, test } from "./support";

const section = (page: Page, name: string) =>
  page.getByRole("navigation", { name: "Set up" }).getByRole("button", { name }).click();

async function save(dialog: Locator) {
  await dialog.getByRole("button", { name: "Save" }).click();
  await expect(dialog).toBeHidden();
}

async function startRule(page: Page, name: string) {
  await page.getByRole("button", { name: "Add rule" }).click();
  await page.getByRole("dialog", { name: "Add a rule" }).getByRole("button", { name }).click();
  return page.getByRole("dialog", { name });
}

test("from a template and a spreadsheet to a draft with a one-off rule, then on to next month", async ({
  page,
  program,
  signIn,
}) => {
  const { programId, api } = program;
  const planId = () => /plans\/([\w-]+)/.exec(page.url())![1];
  await signIn("chief");
  await page.goto(`/p/${programId}/plans`);
  await page.getByRole("button", { name: "New plan" }).first().click();
  await page.getByRole("radio", { name: "Pediatric emergency department" }).check();
  await page.getByLabel("Month", { exact: true }).selectOption("January");
  await page.getByLabel("Year", { exact: true }).selectOption("2027");
  await shot(page, "new-month");
  await page.getByRole("button", { name: "Create January 2027" }).click();

  await expect(page.getByText("First, add the residents")).toBeVisible();
  await shot(page, "empty");
  await page.getByRole("button", { name: "Import a spreadsheet" }).last().click();
  await page.getByLabel("Spreadsheet files").setInputFiles("examples/sheets/people-from-excel.csv");
  await expect(page.getByRole("heading", { name: /Importing makes/ })).toBeVisible();
  await page.getByRole("button", { name: "Import", exact: true }).click();
  await expect(page.getByText(/must be staffed by 18 residents/)).toBeVisible();
  await expectAccessible(page);
  await shot(page, "overview");

  await section(page, "Rules");
  const own = await startRule(page, "Own rules for one resident");
  await own.getByLabel("Resident", { exact: true }).selectOption("Chloé Marchand");
  await own.getByLabel("No nights").check();
  await expect(own.getByText("Touches 1 resident and 31 dates")).toBeVisible();
  await shot(page, "own-rules");
  await save(own);
  const makeUp = await startRule(page, "Make-up shift");
  await makeUp.getByRole("button", { name: "Days: Jan 1" }).click();
  for (const date of ["Saturday, Jan 2", "Friday, Jan 1"])
    await page.getByRole("button", { name: date, exact: true }).click();
  await shot(page, "calendar");
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await save(makeUp);
  await expect(page.getByText("Amara Okoro works a shift on Jan 2")).toBeVisible();
  await shot(page, "rules", { fullPage: true });

  const january = planId();
  await page.getByRole("link", { name: "Go to drafts" }).click();
  await page.getByRole("button", { name: "Solve", exact: true }).click();
  const first = page.getByRole("heading", { name: "Draft 1" });
  // On a very busy machine the usual time can run out.
  const longer = page.getByRole("button", { name: "Solve for longer" });
  await expect(first.or(longer)).toBeVisible();
  if (await longer.isVisible()) await longer.click();
  await expect(first).toBeVisible({ timeout: 120_000 });
  await shot(page, "draft");
  const { entries } = await api.chief.drafts.get.query({ planId: january, draft: 1 });
  const { problem } = await api.chief.plans.get.query({ planId: january });
  const chloe = problem.people.find(({ name }) => name === "Chloé Marchand").id;
  const hers = entries.filter(({ person }) => person === chloe).map(({ choice }) => choice);
  expect(hers.length).toBeGreaterThan(0);
  expect(hers.filter((shift) => ["8p", "11p"].includes(shift))).toEqual([]);
  await api.chief.publishing.publish.mutate({ planId: january, draft: 1 });

  await page.getByRole("navigation", { name: "Plan" }).getByRole("link", { name: "Set up" }).click();
  await page.getByRole("button", { name: "Next month" }).click();
  const asked = page.getByRole("group", { name: "Amara Okoro works a shift on Jan 2" });
  await expect(asked.getByRole("button", { name: "Leave out" })).toHaveAttribute("aria-pressed", "true");
  await page.getByRole("checkbox", { name: "Ben Adler" }).uncheck();
  await shot(page, "next-month");
  await page.getByRole("button", { name: "Create next month" }).click();
  await expect(page.getByRole("heading", { name: "Pediatric ED, February 2027", exact: true })).toBeVisible();
  await expect(page.getByText(/by 17 residents/)).toBeVisible();
  await expect(page.getByRole("heading", { name: "Suggested pins" })).toBeVisible();
  await shot(page, "february", { fullPage: true });
  await section(page, "Rules");
  await expect(page.getByText("Chloé Marchand never works a night shift")).toBeVisible();
  await expect(page.getByText("Amara Okoro works a shift")).toBeHidden();

  await section(page, "Last month");
  await expect(page.getByText("Sunday, Jan 31")).toBeVisible();
  const fewer = entries.filter(({ period }) => period !== "2027-01-31");
  const { draft } = await api.chief.drafts.saveEdits.mutate({ planId: january, entries: fewer });
  await api.chief.publishing.publish.mutate({ planId: january, draft, reason: "The department is closed" });
  await expect(page.getByText("This month's history is stale")).toBeVisible();
  await shot(page, "stale");
  await page.getByRole("button", { name: "Refresh history" }).click();
  await expect(page.getByText("This month's history is stale")).toBeHidden();
  await expect(page.getByText("Sunday, Jan 31")).toBeHidden();
});

test("on a phone, the forms keep what was typed and say what is wrong", async ({ program, pageAs }) => {
  const { programId, api } = program;
  const { planId } = await api.chief.plans.create.mutate({ programId, problem: example("month/emergency-january") });
  const stored = async () => (await api.chief.plans.get.query({ planId })).problem;
  const page = await pageAs("scheduler", phone);
  await page.goto(`/p/${programId}/plans/${planId}/setup?section=residents`);

  await page.getByRole("button", { name: "Add resident" }).click();
  const resident = page.getByRole("dialog", { name: "New resident" });
  await resident.getByLabel("Level").selectOption("PGY-1");
  await resident.getByRole("button", { name: "Save" }).click();
  await expect(resident.getByRole("alert")).toHaveText("Give the resident a name.");
  await resident.getByLabel("Name").fill("Zoe Park");
  await resident.getByLabel("Clinic day").selectOption("Tuesday");
  await shot(page, "resident-390");
  await save(resident);
  expect((await stored()).people.at(-1)).toMatchObject({
    ...{ name: "Zoe Park", tags: ["pgy1", "intern", "full-month"] },
    ...{ from: "2026-12-27", to: "2027-01-26", days: { clinic: ["tue"] } },
  });

  await section(page, "Rules");
  const launch = await startRule(page, "Special period");
  await launch.getByLabel("Residents on 9a").fill("2");
  await launch.getByLabel("Residents on 12p").fill("0");
  await launch.getByLabel("Hours off between shifts").fill("12");
  await expect(launch.getByText("“No shift is over-staffed” gives way")).toBeVisible();
  await shot(page, "launch-390");
  await save(launch);
  expect((await stored()).shifts[2].days).toEqual(["!2027-01-04/2027-01-10"]);

  await page.getByRole("button", { name: "Edit Interns never work" }).click();
  const rule = page.getByRole("dialog", { name: "Edit rule" });
  await rule.getByRole("button", { name: "Shifts: 7a and 11p" }).click();
  await page.getByRole("checkbox", { name: "8p" }).check();
  await shot(page, "picker-390");
  await page.keyboard.press("Escape");
  const theirs = { ...(await stored()).rules[3], name: "Seniors open and close" };
  const { revision } = await api.chief.plans.get.query({ planId });
  await api.chief.plans.change.mutate({
    planId,
    base: revision,
    operations: [{ op: "put", list: "rules", item: theirs }],
  });
  await rule.getByRole("button", { name: "Save" }).click();
  await expect(rule.getByRole("alert")).toContainText("Someone else changed this");
  await save(rule);
  expect((await stored()).rules[3].shifts).toEqual(["7a", "11p", "8p"]);

  await section(page, "Duty hours");
  await page.getByRole("switch", { name: "General duty hours" }).click();
  await expect(page.getByText("at most 80 hours a week, averaged over 4 weeks")).toBeVisible();
  await expectAccessible(page);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(390);
  await shot(page, "duty-390", { fullPage: true });
});
