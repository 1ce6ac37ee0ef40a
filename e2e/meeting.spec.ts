import type { Page } from "@playwright/test";
import { example, expect, expectAccessible, live, phone, shot, test } from "./support";
import { button, cell, draftHeading, metric, solve } from "./workbench";

const known = example("month/emergency-january.result").assignments.map(({ person, date, shift }) => ({
  person,
  period: date,
  choice: shift,
}));

/** The example month, with its known schedule as draft 1. */
async function seedMonth({ programId, api }) {
  const { planId } = await api.chief.plans.create.mutate({ programId, problem: example("month/emergency-january") });
  await api.chief.drafts.saveEdits.mutate({ planId, entries: known });
  return { planId, url: `/p/${programId}/plans/${planId}` };
}

async function open(page: Page, url: string) {
  await page.goto(url);
  await expect(draftHeading(page, 1)).toBeVisible();
  await live(page);
}

test("a chief and a scheduler hold a meeting in two browsers", async ({ page: chief, program, signIn, pageAs }) => {
  const { planId, url } = await seedMonth(program);
  await signIn("chief");
  const scheduler = await pageAs("scheduler");
  await open(chief, url);
  await open(scheduler, url);
  await expect(button(chief, "Also here: Sam Idowu")).toBeVisible();
  await expect(button(scheduler, "Publish")).toHaveCount(0);
  await button(chief, "Start meeting").click();

  await test.step("both change one pin at once: the second is told, and keeps what they typed", async () => {
    for (const [page, most] of [
      [chief, "14"],
      [scheduler, "16"],
    ] as const) {
      await button(page, "12 to 15 for each full-month resident").click();
      await page.getByRole("spinbutton", { name: "At most" }).fill(most);
    }
    await button(chief, "Save pin").click();
    await expect(button(chief, "12 to 14 for each full-month resident")).toBeVisible();
    await button(scheduler, "Save pin").click();
    await expect(scheduler.getByRole("dialog")).toContainText("Someone else changed this");
    await expect(scheduler.getByRole("spinbutton", { name: "At most" })).toHaveValue("16");
    await button(scheduler, "Save pin").click();
    await expect(button(chief, "12 to 16 for each full-month resident")).toBeVisible();
  });

  await test.step("both edit one draft at once, and each gets a child of it", async () => {
    await cell(chief, "Amara Okoro", "Jan 14").dragTo(cell(chief, "Ben Adler", "Jan 14"));
    await expect(cell(chief, "Ben Adler", "Jan 14")).toHaveText("7a");
    await expect(chief.getByRole("list", { name: "Breaches" })).toContainText("Ben Adler would have 2 hours off");
    await cell(scheduler, "Chloé Marchand", "Jan 2").click();
    await button(scheduler, "Clear").click();
    await button(chief, "Save with breaches").click();
    await expect(draftHeading(chief, 2)).toBeVisible();
    await expect(button(scheduler, "Drafts (2)")).toBeVisible();
    await scheduler.reload();
    await expect(scheduler.getByText("1 unsaved edit")).toBeVisible();
    await button(scheduler, "Save with breaches").click();
    await expect(draftHeading(scheduler, 3)).toBeVisible();
    const drafts = await program.api.chief.drafts.list.query({ planId });
    expect(drafts.map(({ parent, summary }) => [parent, summary.broken > 0])).toEqual([
      [1, true],
      [1, true],
      [null, false],
    ]);
  });

  await test.step("a dropped connection says so, keeps what was typed, and catches up", async () => {
    await cell(scheduler, "Dev Rao", "Jan 12").click();
    await button(scheduler, "Comment").click();
    await scheduler.getByLabel("New comment").fill("Dev has an exam, @Cas");
    await button(scheduler, "@Casey Brandt").click();
    await scheduler.context().setOffline(true);
    await expect(scheduler.getByText("Connection lost")).toBeVisible();
    await button(chief, "Comments").click();
    await chief.getByLabel("New comment").fill("Too many nights in a row <b>here</b>");
    await chief.getByLabel("About").selectOption("The whole month");
    await button(chief, "Post").click();
    await expect(chief.getByRole("article")).toBeVisible();
    await scheduler.context().setOffline(false);
    await expect(scheduler.getByRole("article")).toContainText("Too many nights in a row <b>here</b>");
    await expect(scheduler.getByText("Connection lost")).toBeHidden();
    await expect(scheduler.getByLabel("New comment")).toHaveValue("Dev has an exam, @Casey Brandt ");
    await button(scheduler, "Post").click();
    await expect(cell(scheduler, "Dev Rao", "Jan 12")).toHaveAttribute("data-flags", /commented/);
  });

  await test.step("the chief presents; a thread follows into the next draft, and becomes a rule", async () => {
    await button(chief, "Present").click();
    await button(scheduler, "Follow Casey Brandt").click();
    await expect(draftHeading(scheduler, 2)).toBeVisible();
    await solve(chief, 4, { overEdits: true });
    await expect(draftHeading(scheduler, 4)).toBeVisible();
    await expect(cell(chief, "Dev Rao", "Jan 12")).toHaveAttribute("data-flags", /commented/);
    await shot(chief, "comments");
    await chief.getByRole("article", { name: "Dev Rao" }).getByRole("button", { name: "Make it a rule" }).click();
    await chief.getByRole("dialog").getByLabel("Shift").selectOption("Any shift");
    await button(chief, "Add as a rule").click();
    await expect(scheduler.getByText("Resolved (1)").or(scheduler.getByText("On other drafts (1)"))).toBeVisible();
    await solve(chief, 5);
    await expect(cell(scheduler, "Dev Rao", "Jan 12")).toHaveAccessibleName(/: free/);
    await chief.getByRole("link", { name: "Compare" }).click();
    await expect(scheduler).toHaveURL(/compare\?drafts=4,5/);
    await expect(scheduler.getByText(/Added the rule “.*Dev Rao/)).toBeVisible();
  });

  await button(chief, "Finish meeting").click();
  const record = chief.getByRole("dialog", { name: "Record of the meeting" });
  for (const line of [
    "Casey Brandt and Sam Idowu",
    "Draft 5",
    "Pinned total shifts: 12 to 16",
    "The whole month: Too many nights",
  ]) {
    await expect(record).toContainText(line);
  }
});

test("the workbench works by keyboard alone, and is accessible in light and dark", async ({
  page,
  program,
  signIn,
  pageAs,
}) => {
  const { planId, url } = await seedMonth(program);
  await signIn("chief");
  await open(page, url);
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const tabTo = async (target, key = "Tab") => {
    await target.waitFor();
    for (let tabs = 0; tabs < 120 && !(await target.evaluate((element) => element === document.activeElement)); tabs++)
      await press(key);
    await expect(target).toBeFocused();
  };

  await tabTo(cell(page, "Amara Okoro", "Dec 27"));
  await press(...Array(6).fill("ArrowRight"), "x", "ArrowDown", "x");
  await expect(cell(page, "Ben Adler", "Jan 2")).toHaveText("11p");
  await press("Control+z");
  await expect(cell(page, "Amara Okoro", "Jan 2")).toHaveText("11p");
  await press("Control+y", "ArrowUp", "3");
  await expect(cell(page, "Amara Okoro", "Jan 2")).toHaveText("12p");
  await expect(page.getByText("2 unsaved edits")).toBeVisible();
  await expectAccessible(page);

  await press("Enter");
  await tabTo(button(page, "Who could take it?"));
  await press("Enter");
  await expect(page.getByRole("region", { name: "Cannot, as the draft stands" })).toContainText("Not on this rotation");
  await press("Escape");
  await tabTo(button(page, "Why not…"));
  await press("Enter", "Enter");
  await expect(page.getByRole("dialog")).toContainText("It can be done within every rule and pin");
  await shot(page, "why-not");
  await tabTo(button(page, "Make these changes"));
  await press("Enter");
  await expect(cell(page, "Amara Okoro", "Jan 2")).toHaveText("7a");

  await tabTo(cell(page, "Amara Okoro", "Jan 2"), "Shift+Tab");
  await press("Shift+Space", "l");
  const row = () => page.getByRole("row", { name: "Amara Okoro" }).locator("[data-cell]").allTextContents();
  const locked = await row();
  await tabTo(metric(page, "Night shifts").getByRole("slider", { name: "at most" }));
  await press("ArrowLeft", "ArrowLeft");
  await expect(metric(page, "Night shifts")).toContainText("Affects Ben Adler, Chloé Marchand");
  await press("Enter");
  await expect(metric(page, "Night shifts").getByRole("switch", { name: "at most 5" })).toBeEnabled();
  await tabTo(button(page, "Solve the rest"), "Shift+Tab");
  await press("Enter");
  await expect(button(page, "Lock them and solve")).toBeFocused();
  await press("Shift+Tab", "Enter");
  await expect(draftHeading(page, 2)).toBeVisible();
  expect(await row()).toEqual(locked);

  await page.emulateMedia({ colorScheme: "dark" });
  await shot(page, "workbench-dark");
  await expectAccessible(page);
  await page.goto(`${url}/compare?drafts=1,2`);
  await expect(page.getByRole("heading", { name: "Who gains and who loses" })).toBeVisible();
  await expectAccessible(page);
  await page.getByLabel("Hide unchanged rows").check();
  await page.emulateMedia({ colorScheme: "light" });
  await shot(page, "compare", { fullPage: true });
  await expectAccessible(page);

  const small = await pageAs("chief", phone);
  for (const [name, path] of [
    ["workbench", ""],
    ["compare", "/compare?drafts=1,2"],
  ]) {
    await small.goto(url + path);
    await small.getByRole("grid").first().waitFor();
    await shot(small, `${name}-390`, { fullPage: true });
    expect(await small.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  }
  expect((await program.api.chief.drafts.list.query({ planId }))[0].summary.broken).toBe(0);
});
