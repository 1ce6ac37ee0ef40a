import { smallProblem } from "@/plans/published/testing/small-month";
import { example, expect, expectAccessible, live, shot, test } from "./support";

const button = (scope, name) => scope.getByRole("button", { name, exact: true });

test("a resident's form edits their one record, for those who keep the roster", async ({
  page,
  program,
  signIn,
  pageAs,
}) => {
  const { programId, api } = program;
  const halfMonth = smallProblem().people.map((person) => ({ ...person, tags: ["half-month"] }));
  const { planId } = await api.chief.plans.create.mutate({ programId, problem: smallProblem({ people: halfMonth }) });
  await api.chief.drafts.saveEdits.mutate({ planId, entries: [{ person: "ana", period: "2027-03-09", choice: "7a" }] });
  const residents = `/p/${programId}/plans/${planId}/setup?section=residents`;
  const scheduler = await pageAs("scheduler");
  await scheduler.goto(`/p/${programId}/plans/${planId}`);
  await expect(scheduler.getByRole("rowheader", { name: "Ana Ruiz" })).toBeVisible();
  await live(scheduler);
  await signIn("chief");
  await page.goto(residents);
  const dialog = page.getByRole("dialog");

  await button(page, "Edit Ana Ruiz").click();
  await dialog.getByLabel("Email").fill("n/a");
  await button(dialog, "Save").click();
  await expect(dialog.getByRole("alert")).toContainText('"n/a" is not an email address');
  await dialog.getByLabel("Email").fill("silva@example.org");
  await dialog.getByLabel("Name", { exact: true }).fill("Ana Silva");
  await dialog.getByLabel("Yes: change their name in every plan").check();
  await shot(page, "people-form");
  await expectAccessible(page);
  await button(dialog, "Save").click();
  await expect(scheduler.getByRole("rowheader", { name: "Ana Silva" })).toBeVisible();
  await expect(scheduler.getByText("since draft 1")).toBeHidden();

  await scheduler.goto(residents);
  await button(scheduler, "Edit Ben Adler").click();
  await expect(scheduler.getByText("only a chief or director can change them")).toBeVisible();
  for (const label of ["Name", "Email", "Level"])
    await expect(scheduler.getByLabel(label, { exact: true })).toBeDisabled();
  await shot(scheduler, "people-locked");
  // A form that is open while its person is renamed does not put the old name back.
  const { people } = await api.chief.roster.list.query({ programId });
  const ben = people.find(({ name }) => name === "Ben Adler");
  await api.chief.roster.edit.mutate({ programId, id: ben.id, details: { ...ben, name: "Benjamin Adler" } });
  await expect(scheduler.getByText("Benjamin Adler").first()).toBeAttached();
  await scheduler.getByLabel("Clinic day").selectOption("Monday");
  await button(scheduler, "Save").click();
  await expect(scheduler.getByRole("listitem").filter({ hasText: "Benjamin Adler" })).toContainText("Clinic");
  expect(people.map(({ email }) => email)).toContain("silva@example.org");
});

test("a chief clears an example's people, settles a name, merges and deletes", async ({ page, program, signIn }) => {
  const { programId, api } = program;
  const create = (problem) => api.chief.plans.create.mutate({ programId, problem });
  await create(example("month/emergency-january"));
  const [ana, , cai, dee] = smallProblem().people;
  await create(smallProblem({ people: [ana, cai, dee] }));
  await create(
    smallProblem({
      name: "April",
      people: [
        { ...ana, email: "ruiz@example.net" },
        { ...cai, name: "Cai Wen-Li" },
      ],
    }),
  );
  await signIn("chief");
  await page.goto(`/p/${programId}/roster`);
  const dialog = page.getByRole("dialog");
  await button(page, "Clear them").waitFor();
  await shot(page, "people-notices");

  await button(page, "Clear them").click();
  await button(dialog, "Clear").click();
  await expect(button(page, "Current (4)")).toBeVisible();
  await button(page, "Use this name").click();
  await expect(page.getByRole("rowheader", { name: "Cai Wen-Li" })).toBeVisible();

  for (const box of await page.getByLabel("Select Ana Ruiz").all()) await box.check();
  await shot(page, "people-ticked");
  await button(page, "Merge").click();
  await dialog.getByRole("group", { name: "Keep the email" }).getByLabel("ruiz@example.net").check();
  await shot(page, "people-merge");
  await expectAccessible(page);
  await button(dialog, "Merge").click();
  await expect(page.getByRole("row", { name: "Ana Ruiz" })).toContainText("ruiz@example.net");

  await page.getByLabel("Select Dee Okoro").check();
  await button(page, "Delete 1").click();
  await expect(dialog).toContainText("They also leave “Small month”");
  await shot(page, "people-delete");
  await button(dialog, "Delete 1 person").click();
  await expect(button(page, "Current (2)")).toBeVisible();
});

test("a second press makes no second plan, and a stray key changes nobody's role", async ({
  page,
  program,
  signIn,
}) => {
  const { programId, api } = program;
  await signIn("director");
  const presses = [
    (create) => create.dblclick(),
    // Both before the page can draw again, as a held Enter key sends them.
    (create) => create.evaluate((element) => [element.click(), element.click()]),
  ];
  for (const [made, press] of presses.entries()) {
    await page.goto(`/p/${programId}/plans`);
    await button(page, "New plan").click();
    await press(page.getByRole("button", { name: /^Create / }));
    await page.waitForURL(/setup/);
    expect(await api.chief.plans.list.query({ programId })).toHaveLength(made + 1);
  }

  await page.goto(`/p/${programId}/members`);
  await page.getByLabel("Role of Casey Brandt").press("ArrowUp");
  await expect(page.getByRole("dialog")).toContainText("Make Casey Brandt a director?");
  await shot(page, "people-role");
  await page.keyboard.press("Escape");
  await expect(page.getByLabel("Role of Casey Brandt")).toHaveValue("chief");
  const { members } = await api.director.members.list.query({ programId });
  expect(members.filter(({ role }) => role === "director")).toHaveLength(1);
});
