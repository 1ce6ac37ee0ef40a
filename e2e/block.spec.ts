import { expect, expectAccessible, phone, shot, test } from "./support";

// The names are invented.
const COLLEAGUES = ["Ben Adler", "Devi Raman", "Eli Novak", "Farah Aziz", "Gus Tanaka", "Hana Weiss"];

test("a block with two sites, backup, a conference, a vacation and a part-timer gets a draft fair to each", async ({
  page,
  program,
  signIn,
  pageAs,
}) => {
  const { programId, api, users } = program;
  const people = [users.resident, ...COLLEAGUES.map((name) => ({ name, email: undefined }))].map(
    ({ name, email }, at) => ({ id: `r${at}`, name, email }),
  );
  const problem = {
    format: "roundtable/month@1",
    name: "Medicine block",
    timeZone: "America/Detroit",
    from: "2099-06-01",
    to: "2099-06-28",
    people,
    rules: [
      { id: "rest", kind: "rest", hours: 10 },
      { id: "odd", name: "Short runs", kind: "run", max: 4, weight: 2.5, disabled: true },
    ],
    metrics: [{ id: "shifts", name: "Total shifts", kind: "count", better: "even" }],
  };
  const { planId } = await api.chief.plans.create.mutate({ programId, problem });
  await signIn("chief");
  await page.goto(`/p/${programId}/plans/${planId}/setup?section=shifts`);
  const dialog = page.getByRole("dialog");
  const press = (name: string) => page.getByRole("button", { name, exact: true }).click();
  const section = (name: string) =>
    page.getByRole("navigation", { name: "Set up" }).getByRole("button", { name }).click();
  async function save(picture: string) {
    await shot(page, picture);
    await press("Save");
    await expect(dialog).toBeHidden();
  }

  await test.step("a ward at each site, and backup", async () => {
    for (const site of ["General", "Mercy", ""]) {
      await press("Add shift");
      await dialog.getByLabel("Name").fill(site ? `${site} ward` : "Backup");
      if (site) await dialog.getByLabel("Site").fill(site);
      else await dialog.getByLabel("It is standby").check();
      await save("shift");
    }
  });

  await test.step("a part-timer who keeps to one site, and a vacation", async () => {
    await section("Residents");
    await press("Add resident");
    await dialog.getByLabel("Name").fill("Ines Duarte");
    await dialog.getByLabel("Percent of full time").fill("50");
    await dialog.getByLabel("Site").fill("mercy");
    await save("part-time");
    await expect(page.getByText("Mercy, 50% time")).toBeVisible();

    await section("Leave");
    await press("Add leave");
    await dialog.getByLabel("Resident").selectOption("Ben Adler");
    await dialog.getByLabel("First date").fill("2099-06-08");
    await dialog.getByLabel("Last date").fill("2099-06-21");
    await save("leave");
    await expect(page.getByText("Jun 8 to 21, 14 days")).toBeVisible();
  });

  await test.step("rules are found by a chief's words", async () => {
    await section("Rules");
    await press("Add rule");
    await shot(page, "add-rule");
    await expectAccessible(page);
    await dialog.getByRole("searchbox").fill("grand rounds");
    await page.keyboard.press("Enter");
    await dialog.getByLabel("How firm").selectOption("It is a moderate preference");
    await save("conference");
    await expect(page.getByText("Moderate preference")).toBeVisible();
    await expect(page.getByRole("button", { name: "Add rule" })).toBeFocused();
    await press("Add rule");
    await dialog.getByRole("button", { name: "Keep to one site: Mercy" }).click();
    await dialog.getByLabel("How firm").selectOption("It is a safety rule");
    await save("site-rule");

    await press("Edit Short runs");
    await expect(dialog.getByLabel("How firm").locator(":checked")).toHaveText(
      /weight 2.5 \(between slight and moderate/,
    );
    await dialog.getByLabel("How many").fill("5");
    await save("odd-weight");

    await section("Named days");
    await expect(page.getByRole("switch", { name: "Holidays cancel Conference" })).toBeChecked();
    await press("Change the weekend");
    await dialog.getByLabel("Any work between two times").check();
    await save("weekend");
    await expect(page.getByText("Any work between Friday 19:00 and Monday 05:00")).toBeVisible();
    await shot(page, "named-days");
  });

  await test.step("a resident asks to work a date", async () => {
    await api.chief.timeOff.setWindow.mutate({ planId, open: true });
    const own = await pageAs("resident", phone);
    await own.goto(`/p/${programId}/requests`);
    await own.getByRole("button", { name: "Saturday, Jun 13" }).click();
    await own.getByLabel("Ask for", { exact: true }).selectOption("To work");
    await own.getByLabel("Shift to work on each date").selectOption("Mercy ward");
    await shot(own, "to-work-390");
    await own.getByRole("button", { name: "Send request" }).click();
    await expect(own.getByRole("list", { name: "Requests" })).toContainText(/To work .*Mercy ward.* on Jun 13/);
    await expect(own.getByRole("button", { name: /Jun 13, asked to work/ })).toHaveText("13work");
    await shot(own, "asked-to-work-390", { fullPage: true });
  });

  await page.getByRole("link", { name: "Go to drafts" }).click();
  await press("Solve");
  await expect(page.getByRole("heading", { name: "Draft 1" })).toBeVisible({ timeout: 120_000 });
  await shot(page, "block-draft");

  const { entries } = await api.chief.drafts.get.query({ planId, draft: 1 });
  const saved = (await api.chief.plans.get.query({ planId })).problem;
  expect(saved.rules[1]).toMatchObject({ max: 5, weight: 2.5 });
  const [general, mercy, backup] = saved.shifts.map(({ id }) => id);
  const dates = (person: string, ...shifts: string[]) =>
    entries.filter((entry) => entry.person === person && shifts.includes(entry.choice)).map(({ period }) => period);
  // Six full-timers and two halves share 56 ward shifts and 28 of backup.
  for (const { id, name } of saved.people) {
    const part = ["Ben Adler", "Ines Duarte"].includes(name) ? 0.5 : 1;
    expect([name, dates(id, general, mercy).length, dates(id, backup).length]).toEqual([name, 8 * part, 4 * part]);
  }
  expect(dates("r1", general, mercy, backup).filter((date) => "2099-06-08" <= date && date <= "2099-06-21")).toEqual(
    [],
  );
  expect(dates(saved.people.at(-1).id, general)).toEqual([]);
  expect(dates("r0", mercy)).toContain("2099-06-13");
});
