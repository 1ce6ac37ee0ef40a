import { expect, expectAccessible, phone, shot, test } from "./support";
import { button, draftHeading } from "./workbench";

const SOLVED = { timeout: 90_000 };

test("the rooms example goes through a what-if to a published plan", async ({ page, program, signIn, pageAs }) => {
  test.slow();
  const root = `/p/${program.programId}`;
  const dialog = page.getByRole("dialog");
  await signIn("chief");
  await page.goto(`${root}/plans`);
  await page.getByRole("button", { name: "New plan" }).first().click();
  await button(page, "Rooms plan").click();
  await shot(page, "rooms-new");
  await button(page, "The example").click();
  await expect(page.getByRole("heading", { name: "Orthopedic surgery, February 2027" })).toBeVisible();

  await test.step("a surgeon gets an email, and preferences get the most weight", async () => {
    await page.getByRole("link", { name: "Set up" }).click();
    await button(page, "Edit Dr. Ben Adler").waitFor();
    await shot(page, "rooms-surgeons");
    await button(page, "Edit Dr. Ben Adler").click();
    await expect(dialog.getByLabel("Day surgery: fewest half-days")).toHaveValue("10");
    await dialog.getByLabel("Email").fill(program.users.resident.email);
    await expectAccessible(page);
    await shot(page, "rooms-surgeon");
    await button(page, "Save").click();
    await button(page, "Weights").click();
    await button(page, "Edit weights").click();
    const weights = { "Preferred half-days": 25, "Extra rooms": 5, "Weekly patterns": 25, "Bi-weekly patterns": 5 };
    for (const [goal, weight] of Object.entries(weights))
      await dialog.getByLabel(goal, { exact: true }).fill(`${weight}`);
    await button(page, "Save").click();
    await page.getByRole("link", { name: "Go to drafts" }).click();
  });

  await test.step("the draft is shown by routine and by use of rooms", async () => {
    await button(page, "Solve").click();
    await expect(draftHeading(page, 1)).toBeVisible(SOLVED);
    await button(page, "Routine").click();
    await expect(page.getByRole("gridcell", { name: /a break in routine/ }).first()).toBeVisible();
    await expect(page.getByRole("main")).not.toContainText(/resident/i);
    await shot(page, "rooms-routine");
    await button(page, "Room use").click();
    await page.getByRole("gridcell", { name: /^Main clinic on Monday morning, Feb 1: \d of 8 rooms taken/ }).click();
    await expect(page.getByText(/^Main clinic on Monday morning, Feb 1/)).toBeVisible();
    await shot(page, "rooms-use");
  });

  await test.step("a what-if ends in a comparison, and is adopted", async () => {
    await button(page, "What if").click();
    await page.getByRole("menuitem", { name: "What if we allow more midday switches?" }).click();
    await shot(page, "rooms-question");
    await button(page, "Find out").click();
    await expect(page.getByText(/^With any midday switch for all surgeons, the score/)).toBeVisible(SOLVED);
    await expect(page.getByRole("row", { name: /^The plan as it is.*(Best possible|Within)/ })).toBeVisible();
    await expect(page.getByRole("grid")).toHaveCount(2);
    await shot(page, "rooms-what-if");
    await button(page, "Adopt this change").click();
    await expect(draftHeading(page, 4)).toContainText("Any midday switch");
  });

  await test.step("it is published, and reaches the surgeon's phone", async () => {
    await button(page, "Publish").click();
    await expect(dialog).toContainText("26 surgeons");
    await button(page, "Publish and tell 1 surgeon").click();
    await expect(dialog).toBeHidden();

    const surgeon = await pageAs("resident", phone);
    const planId = new URL(page.url()).pathname.split("/").at(-1);
    await surgeon.goto(`${root}/schedule/${planId}`);
    await expect(surgeon.getByRole("gridcell", { name: /^Dr. Ben Adler.*: Day surgery/ }).first()).toBeAttached();
    await shot(surgeon, "rooms-published");
  });
});
