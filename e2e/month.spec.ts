import { readFileSync } from "node:fs";
import { example, expect, expectAccessible, shot, test } from "./support";
import { button, draftHeading, metric, solve } from "./workbench";

test("from the first start through two drafts, which a restart keeps", async ({ page, install }) => {
  const roundtable = await (await install()).start();
  await page.goto(roundtable.setupLink);
  await page.getByLabel("Program name").fill("Lakeside Pediatrics");
  await page.getByLabel("Your name").fill("Casey Brandt");
  await page.getByLabel("Email").fill("casey@example.org");
  await page.getByLabel("Password", { exact: true }).fill("a long enough passphrase");
  await button(page, "Create program").click();
  await button(page, "Open the example month").click();

  await solve(page, 1);
  await expect(page.getByText("Valid", { exact: true })).toBeVisible();
  await expect(page.getByRole("rowheader", { name: "Amara Okoro" })).toBeVisible();

  await button(page, "Pin Night shifts").click();
  await page.getByLabel("For", { exact: true }).selectOption("Full-month residents");
  await page.getByRole("spinbutton", { name: "At least" }).fill("3");
  await page.getByRole("spinbutton", { name: "At most" }).fill("4");
  await button(page, "Save pin").click();
  await expect(page.getByText("1 change since draft 1")).toBeVisible();
  await solve(page, 2);

  // The next solve is still queued or running when everything stops.
  await button(page, "Solve").click();
  await expect(button(page, "Stop").or(draftHeading(page, 3))).toBeVisible();
  await roundtable.restart();
  await page.reload();
  await expect(draftHeading(page, 3)).toBeVisible({ timeout: 90_000 });

  await button(page, "Drafts (3)").click();
  const history = page.getByRole("list", { name: "Drafts" });
  await expect(history).toContainText("Pinned night shifts: 3 to 4 for each full-month resident");
  await button(page, "Draft 2").last().click();
  await expect(draftHeading(page, 2)).toBeVisible();
  await button(page, "Tallies").click();
  for (const { name, tags } of example("month/emergency-january").people) {
    if (tags.includes("full-month"))
      await expect(page.getByRole("row", { name }).getByRole("cell").nth(2)).toHaveText(/^[34]$/);
  }

  await history.getByRole("button", { name: "Draft 1", exact: true }).click();
  await button(page, "Go back").click();
  await page.getByRole("menuitem", { name: "To the pins of draft 1" }).click();
  await button(page, "Metrics").click();
  await expect(metric(page, "Night shifts").getByRole("switch")).toHaveCount(0);
});

test("a file is refused with every fault, or opened and downloaded again", async ({ page, program, signIn }) => {
  await signIn("scheduler");
  await page.goto(`/p/${program.programId}/plans`);
  await button(page, "New plan").click();
  const choose = (json: unknown) =>
    page
      .locator("input[accept*=json]")
      .setInputFiles({
        name: "month.json",
        mimeType: "application/json",
        buffer: Buffer.from(`\uFEFF${JSON.stringify(json)}`, "utf16le"),
      });
  const month = example("month/wards-with-call");
  await choose({
    ...month,
    rules: [
      { id: "a", kind: "forbid", who: ["interm"] },
      { id: "b", kind: "cover", min: 2, max: 1 },
    ],
  });
  await expect(page.getByRole("dialog")).toContainText('did you mean "intern"?');
  await expect(page.getByRole("dialog")).toContainText("min (2) is above max (1)");
  await shot(page, "bad-file");
  expect(await program.api.chief.plans.list.query({ programId: program.programId })).toEqual([]);

  await choose(month);
  await button(page, "More for this month").click();
  const download = page.waitForEvent("download");
  await page.getByRole("menuitem", { name: "Download as a file" }).click();
  expect(JSON.parse(readFileSync(await (await download).path(), "utf8"))).toEqual(month);
});

test("an impossible month is explained, and one click takes a way out", async ({ page, program, signIn }) => {
  const { programId, api } = program;
  const { planId } = await api.chief.plans.create.mutate({ programId, problem: example("month/impossible-nights") });
  await signIn("chief");
  await page.goto(`/p/${programId}/plans/${planId}`);
  await button(page, "Solve").click();
  await expect(page.getByText("This month is impossible as it stands")).toBeVisible();
  await expect(page.getByRole("list", { name: "Rules involved" })).toContainText(
    "Night shifts: at most 2 for each resident",
  );
  const wayOut = page.getByRole("list", { name: "Ways out" }).getByRole("button").first();
  await expect(wayOut).toBeVisible();
  await shot(page, "impossible");
  await expectAccessible(page);
  await wayOut.click();
  await expect(draftHeading(page, 1).or(page.getByRole("heading", { name: "Best so far" }))).toBeVisible();
  await expect(page.getByText("This month is impossible as it stands")).toBeHidden();
});
