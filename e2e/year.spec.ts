import { readEvents } from "@/files/calendar/testing/read-events";
import { nextJuly } from "@/plans/year/setup/calendar";
import { example, expect, expectAccessible, phone, shot, test } from "./support";
import { button, draftHeading } from "./workbench";

const start = nextJuly(new Date().toISOString().slice(0, 10));
const autumn = start.slice(0, 4);
const sheets = ["people", "year-services", "year-requirements", "year-requests"];

test("from requests to a published year, a month made from it, and a leave", async ({
  page,
  program,
  signIn,
  pageAs,
  request,
}) => {
  const { programId, users, api } = program;
  const root = `/p/${programId}`;
  const dialog = page.getByRole("dialog");
  const section = (name: string) =>
    page.getByRole("navigation", { name: "Set up" }).getByRole("button", { name }).click();
  const resident = await pageAs("resident", phone);
  async function publish() {
    await button(page, "Publish").click();
    await dialog.getByRole("button", { name: /^Publish/ }).click();
    await expect(dialog).toBeHidden();
  }
  await signIn("chief");

  await test.step("the chief starts a year from spreadsheets and forms", async () => {
    await page.goto(`${root}/plans`);
    await button(page, "New plan").click();
    await button(page, "Year").click();
    await page.getByLabel("Start from").selectOption("A blank year");
    await shot(page, "new-year");
    await button(page, "Create year").click();
    await button(page, "Import a spreadsheet").click();
    await page.getByLabel("Spreadsheet files").setInputFiles(sheets.map((name) => `examples/sheets/${name}.csv`));
    await button(page, "Import").click();
    await expect(dialog).toBeHidden();

    await button(page, "Add resident").click();
    await page.getByRole("menuitem", { name: "New resident" }).click();
    await dialog.getByLabel("Name").fill(users.resident.name);
    await dialog.getByLabel("Email").fill(users.resident.email);
    await dialog.getByLabel("Level").selectOption("PGY-2");
    await button(page, "Save").click();
    await expect(dialog).toBeHidden();

    await section("Services");
    await shot(page, "services");
    await button(page, "Edit Wards").click();
    await dialog.getByLabel("Residents in each block, at least").fill("4");
    await shot(page, "service-form");
    await expectAccessible(page);
    await button(page, "Save").click();
    await expect(dialog).toBeHidden();
    await section("Coverage");
    await expect(page.getByText("Wards has 4 to 5 residents in every block")).toBeVisible();
    await section("Requirements");
    await page.getByRole("button", { name: /^Edit .*hard services/ }).click();
    await shot(page, "rule-form");
    await button(page, "Cancel").click();
  });
  const planId = /plans\/([^/]+)/.exec(page.url())[1];
  const yearPage = `${root}/plans/${planId}`;

  await test.step("a resident asks for a vacation block", async () => {
    await api.chief.timeOff.setWindow.mutate({ planId, open: true });
    await resident.goto(`${root}/requests`);
    await resident.getByRole("button", { name: /^February/ }).click();
    await button(resident, "Send request").click();
    await expect(resident.getByRole("list", { name: "Requests" })).toContainText(/Vacation.*February/);
    await shot(resident, "ask-390", { fullPage: true });
  });

  await test.step("the solver denies only the fourth December vacation", async () => {
    await page.goto(yearPage);
    await button(page, "Solve").click();
    await expect(draftHeading(page, 1)).toBeVisible();
    const [draft] = await api.chief.drafts.list.query({ planId });
    expect(draft.summary).toMatchObject({ proved: true, denied: 1 });
    await shot(page, "draft");
    await button(page, "Progress").click();
    await expect(page.getByLabel("Only those off target (0)")).toBeVisible();
    await shot(page, "progress");
  });

  await test.step("a roster too small for its month is warned of", async () => {
    await button(page, "Months").click();
    // The choice must hold at once, or on a slow machine the next one is stored for the service before it.
    const held = await page.getByLabel("Service").evaluate(async (select: HTMLSelectElement) => {
      select.value = "emergency";
      select.dispatchEvent(new Event("change", { bubbles: true }));
      await Promise.resolve();
      return select.value;
    });
    expect(held).toBe("emergency");
    await page.getByLabel("Shifts and rules as in").selectOption("Pediatric emergency department");
    await expect(page.getByText(`Emergency could not be staffed in July ${autumn}`)).toBeVisible();
    await shot(page, "months-short");
    await page.getByLabel("Shifts and rules as in").selectOption("It has no shift schedule");
    await expect(page.getByText("could not be staffed")).toHaveCount(0);
  });

  await test.step("the resident sees the published year and its feed", async () => {
    await publish();
    await resident.goto(`${root}/me`);
    await resident.getByRole("link", { name: "All blocks" }).click();
    await expect(resident.getByText("Vacation").first()).toBeVisible();
    await shot(resident, "year-390");
    const { url } = await api.resident.resident.createLink.mutate({ programId, scope: "mine" });
    const events = readEvents(await (await request.get(new URL(url).pathname)).text());
    expect(events.filter(({ summary }) => summary.includes("Vacation"))).toHaveLength(1);
  });

  const october = page.getByRole("listitem", { name: `October ${autumn}` });
  const { problem } = await api.chief.plans.get.query({ planId });
  const { entries } = await api.chief.drafts.get.query({ planId, draft: 1 });
  const team = problem.people.filter(({ id }) =>
    entries.some((e) => e.person === id && e.period === "oct" && e.choice === "wards"),
  );

  await test.step("a month takes its roster from it", async () => {
    await page.getByLabel("Service").selectOption("Wards");
    await page.getByLabel("Shifts and rules as in").selectOption("Wards with overnight call");
    await expect(october).toContainText(team[0].name);
    await shot(page, "months");
    await expectAccessible(page);
    await october.getByRole("button", { name: "Make month" }).click();
    await expect(page.getByRole("heading", { name: `Wards, October ${autumn}` })).toBeVisible();
    await section("Residents");
    for (const { name } of team) await expect(page.getByRole("button", { name: `Edit ${name}` })).toBeVisible();
    await shot(page, "month-made");
  });
  const monthPage = page.url();

  await test.step("after a leave the month says who moved", async () => {
    await page.goto(yearPage);
    await button(page, "Leave").click();
    await dialog.getByLabel("Resident").selectOption(team[0].name);
    await dialog.getByLabel("First block away").selectOption("October");
    await dialog.getByLabel("Last block away").selectOption("November");
    await shot(page, "leave");
    await button(page, "Record and solve again").click();
    await expect(draftHeading(page, 2)).toBeVisible();
    await shot(page, "after-leave");
    await publish();

    await page.goto(monthPage);
    await expect(page.getByText(`${team[0].name} moved to Leave`)).toBeVisible();
    await shot(page, "who-moved");
    await button(page, "Update the roster").click();
    await expect(page.getByRole("button", { name: `Edit ${team[0].name}` })).toBeHidden();
  });
});

test("too few seniors for the coverage asked is explained in a sentence", async ({ page, program, signIn }) => {
  const { programId, api } = program;
  const problem = example("year/test-1");
  problem.rules.find(({ id }) => id === "pgy3-core").min = 5;
  const { planId } = await api.chief.plans.create.mutate({ programId, problem });
  await signIn("chief");
  await page.goto(`/p/${programId}/plans/${planId}`);
  // A limit that no slow machine reaches, since an explanation that is cut short has no sums.
  await api.chief.runs.start.mutate({ planId, ask: { kind: "solve" }, seconds: 120 });
  await expect(page.getByText("This year is impossible as it stands")).toBeVisible();
  await expect(page.getByText(/60 places .* pgy3 residents/).first()).toBeVisible();
  await shot(page, "impossible-year");
  await page.evaluate(() => document.querySelector<HTMLElement>('button[title^="Stop"]')?.click());
});
