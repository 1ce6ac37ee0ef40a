import { example, expect, expectAccessible, shot, test } from "./support";

test("a chief imports a hand-made month, answers a question, and prints it on one page", async ({
  page,
  program,
  signIn,
}) => {
  const { programId, api } = program;
  const { planId } = await api.chief.plans.create.mutate({ programId, problem: example("month/emergency-january") });
  await signIn("chief");
  await page.goto(`/p/${programId}/plans/${planId}/setup`);
  await page.getByRole("button", { name: "Import a spreadsheet" }).first().click();
  const dialog = page.getByRole("dialog");
  await shot(page, "import-empty");
  await dialog.getByLabel("Or paste cells").fill("Who\tDays off\tWhy\tPager\nAmara Okora\tJan 28-29\tConference\t4410");
  await dialog.getByRole("button", { name: "Read the pasted cells" }).click();
  await expect(dialog.getByLabel("Column Days off")).toHaveValue("from");
  await expect(dialog.getByRole("button", { name: "Import", exact: true })).toBeDisabled();
  await dialog.getByLabel(/No resident .* "Amara Okora"/).selectOption("Amara Okoro");
  await expect(dialog.getByText("Not in the sheets, and kept")).toBeVisible();
  await dialog.getByRole("button", { name: "Remove them all" }).click();
  await expect(dialog.getByRole("heading", { name: "Importing makes 36 changes" })).toBeVisible();
  await expect(dialog.getByText(/left out 2 cells .*the column "Pager" is not read/)).toBeVisible();
  await shot(page, "import-removals");
  await expectAccessible(page);
  await dialog.getByRole("button", { name: "Keep them all" }).click();
  await dialog.getByLabel("Spreadsheet files").setInputFiles("examples/sheets/schedule-by-person.csv");
  await expect(dialog.getByText("a draft with 193 assignments. It keeps every rule.")).toBeVisible();
  await dialog.getByRole("button", { name: "Import", exact: true }).click();

  await page.getByRole("button", { name: "Export" }).click();
  await page.getByRole("menuitem", { name: "Print" }).click();
  for (const layout of ["By resident", "By shift"]) {
    await page.getByRole("button", { name: layout }).click();
    await expect(page.getByRole("region", { name: "The page" })).toContainText("Rosa Núñez");
    const pdf = (await page.pdf({ preferCSSPageSize: true })).toString("latin1");
    expect(pdf.match(/\/Type\s*\/Page\b/g)).toHaveLength(1);
    expect(pdf).toMatch(/MediaBox \[0 0 792 612\]/);
    await shot(page, `print-${layout.slice(3)}`);
  }
});

test("a chief fills the roster, invites, promotes and hands over", async ({ page, program, signIn }) => {
  await signIn("chief");
  await page.goto(`/p/${program.programId}/roster`);
  const dialog = page.getByRole("dialog");
  await page.getByRole("button", { name: "Add people" }).click();
  await dialog.getByLabel("Spreadsheet files").setInputFiles("examples/sheets/people-from-excel.csv");
  await expect(dialog.getByRole("row", { name: "Chloé Marchand" })).toContainText("PGY-2");
  await shot(page, "roster-add");
  await dialog.getByRole("button", { name: "Add to the roster" }).click();
  await dialog.getByRole("button", { name: "Invite", exact: true }).click();
  await dialog.getByRole("button", { name: "Done" }).click();
  await expect(page.getByRole("cell", { name: "Invited" })).toHaveCount(18);
  await expectAccessible(page);

  await page.getByRole("button", { name: "Promote for July" }).click();
  await dialog.getByLabel("Ben Adler").selectOption("To PGY-4");
  await shot(page, "roster-promote");
  await dialog.getByRole("button", { name: "Promote 13 and retire 5" }).click();
  await expect(page.getByRole("row", { name: "Amara Okoro" })).toContainText("PGY-3");
  await expect(page.getByRole("button", { name: "Retired (5)" })).toBeVisible();

  await page.getByRole("button", { name: "Hand over" }).click();
  await dialog.getByLabel("Ben Adler, PGY-4").check();
  await shot(page, "roster-handover");
  await dialog.getByRole("button", { name: "Hand over" }).click();
  await expect(dialog.getByLabel("Link for r02@example.org").first()).toBeVisible();
});
