import { clinicWeek, off } from "../plans/time-off/testing/clinic-week";
import { example, expect, expectAccessible, phone, shot, test } from "./support";
import { button, draftHeading } from "./workbench";

test("from residents' requests through a chief's decisions to a draft", async ({ page, program, signIn, pageAs }) => {
  const { programId, users, api } = program;
  const colleagues = [
    off("ben", 3, { reason: "Custody hearing", importance: 3 }),
    off("chloe", 3, { reason: "Board exam", importance: 3 }),
    ...["ben", "chloe"].map((person) => off(person, 6)),
  ];
  const { planId } = await api.chief.plans.create.mutate({
    programId,
    problem: clinicWeek(users.resident, colleagues),
  });
  const own = users.resident.name;

  await signIn("chief");
  await page.goto(`/p/${programId}/plans/${planId}/time-off?step=collect`);
  await button(page, "Open requests").click();
  await expect(page.getByRole("heading", { name: "Requests are open" })).toBeVisible();
  await expect(page.getByRole("row", { name: own })).toContainText("Not answered");

  const resident = await pageAs("resident", phone);
  await resident.goto(`/p/${programId}/requests`);
  await resident.getByLabel("Clinic day").selectOption("Tuesday");
  await button(resident, "Confirm").click();
  await expect(resident.getByText("Confirmed")).toBeVisible();
  await expectAccessible(resident);
  await resident.getByRole("button", { name: "Wednesday, Jun 3, crowded: 2 colleagues asked" }).click();
  await expect(resident.getByText("Wednesday, Jun 3 is already crowded")).toBeVisible();
  await resident.getByLabel("Reason").fill("Concert <b>tickets</b>");
  await button(resident, "Would be nice").click();
  await shot(resident, "ask-390");
  await button(resident, "Send request").click();
  await button(resident, "Friday, Jun 5").click();
  await resident.getByLabel("Only part of the day").check();
  await button(resident, "Send request").click();
  const asked = resident.getByRole("list", { name: "Requests" }).getByRole("listitem");
  await expect(asked).toHaveText([/Off Jun 3.*Undecided/, /Off Jun 5, 12:00 to 18:00/]);

  await expect(page.getByRole("row", { name: own })).toContainText(/2 requests.*Tuesday.*Confirmed/);
  await shot(page, "collect-1440");
  await button(page, "Enter for Devi Raman").click();
  await page.getByRole("button", { name: /^Saturday, Jun 6/ }).click();
  await page.getByLabel("Reason").fill("Moving house");
  await button(page, "Send request").click();
  await button(page, "Everyone").click();
  await expect(page.getByRole("heading", { name: "4 of 4 residents answered" })).toBeVisible();
  await button(page, "Close requests").click();
  await expect(resident.getByText("Requests are closed.")).toBeVisible();

  await button(page, "Decide").click();
  await expect(page.getByRole("heading", { name: "1 of 7 requests can be granted whatever you choose" })).toBeVisible();
  await expect(page.getByText("2 separate tangles")).toBeVisible();
  await expect(page.getByText(/2 shifts need staffing on Wednesday, Jun 3/)).toBeVisible();
  await expect(page.getByRole("row", { name: own })).toContainText("Concert <b>tickets</b>");
  await expect(page.getByRole("list", { name: "Suggested denials" })).toContainText(`${own} off Jun 3`);
  await expectAccessible(page);
  await page.getByRole("switch", { name: "Importance comes first" }).click();
  await expect(page.getByText("Drafts deny the fewest essential requests")).toBeVisible();
  await expect(page.getByRole("list", { name: "Suggested denials" })).toContainText(`${own} off Jun 3`);
  await shot(page, "importance-1440");

  await button(page, "Deny: Ben Adler off Jun 3").click();
  await expect(page.getByRole("heading", { name: "Wednesday, Jun 3" })).toBeHidden();
  await button(page, "Undo: Denied Ben Adler off Jun 3").click();
  await button(page, `Deny: ${own} off Jun 3`).click();
  await expect(button(page, `Undo: Denied ${own} off Jun 3`)).toBeVisible();

  await button(page, "Options").click();
  await expect(page.getByRole("button", { name: /^Choose option/ })).toHaveCount(3);
  await button(page, "Grant: Devi Raman off Jun 6").click();
  await expect(page.getByRole("button", { name: /^Choose option/ })).toHaveCount(2);
  await expect(button(page, "Undo: Granted Devi Raman off Jun 6")).toBeVisible();
  await button(page, "Choose option 1").click();
  await button(page, "Grant the rest and make a draft").click();
  await expect(draftHeading(page, 1)).toBeVisible();

  await expect(asked).toHaveText([/Off Jun 3.*Denied.*It clashed with 2 other requests/, /Off Jun 5.*Granted/]);
  await expect(resident.locator("body")).not.toContainText(/Custody|Board exam|Moving house/);
  await shot(resident, "decided-390", { fullPage: true });
});

test("a month with too many options to list still ends at a schedule", async ({ page, program, signIn }) => {
  const { programId, api } = program;
  const { planId } = await api.chief.plans.create.mutate({ programId, problem: example("month/time-off-crowded") });
  await signIn("chief");
  await page.goto(`/p/${programId}/plans/${planId}/time-off`);
  await expect(page.getByText("The lists are cut off")).toBeVisible({ timeout: 120_000 });
  await shot(page, "crowded-1440");
  await page.getByRole("button", { name: /^Deny these \d+$/ }).click();
  await expect(button(page, "Grant the rest and make a draft")).toBeVisible({ timeout: 120_000 });
});
