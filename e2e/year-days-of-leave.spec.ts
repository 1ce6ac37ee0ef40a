import { nextJuly } from "@/plans/year/setup/calendar";
import { blankYear } from "@/plans/year/setup/templates";
import { expect, phone, shot, test } from "./support";
import { button, draftHeading } from "./workbench";

const start = nextJuly(new Date().toISOString().slice(0, 10));
const autumn = start.slice(0, 4);

test("days of leave and a service at any time, from the forms to the resident's calendar", async ({
  page,
  program,
  signIn,
  pageAs,
}) => {
  const { programId, users, api } = program;
  const { name, email } = users.resident;
  const problem = {
    ...blankYear({ start, people: [{ id: "me", name, email, tags: ["pgy3"] }] }, "months"),
    services: ["Wards", "Nights", "Cardiology", "Elective"].map((each) => ({ id: each.toLowerCase(), name: each })),
  };
  const { planId } = await api.chief.plans.create.mutate({ programId, problem });
  const root = `/p/${programId}`;
  const dialog = page.getByRole("dialog");
  const section = (name: string) =>
    page.getByRole("navigation", { name: "Set up" }).getByRole("button", { name }).click();
  async function save(picture: string) {
    await shot(page, picture);
    await button(page, "Save").click();
    await expect(dialog).toBeHidden();
  }
  async function add(what: string, starter: string) {
    await button(page, what).click();
    await page
      .getByText(new RegExp(`^${starter}`))
      .last()
      .click();
  }
  await signIn("chief");
  await page.goto(`${root}/plans/${planId}/setup`);

  await section("Residents");
  await button(page, `Edit ${name}`).click();
  await button(page, "Add blocks from earlier years").click();
  await dialog.getByLabel("Earlier blocks of Wards").fill("2");
  await save("earlier-blocks");
  await section("Services");
  await button(page, "Edit Elective").click();
  await dialog.getByLabel("Residents on leave at once").fill("1");
  await dialog.getByLabel("Blocks in a stint").fill("2");
  await dialog.getByLabel(/may cut a stint short/).check();
  await save("service-leave");
  await section("Requirements");
  await add("Add rule", "Experience first");
  await save("experience-first");
  await section("Other rules");
  await add("Add rule", "Never one straight after another");
  await save("year-pattern");
  await section("Requests");
  await add("Add request", "A service at some time");
  await save("request-any-time");
  await add("Add request", "Days of leave");
  await save("request-leave");

  await api.chief.timeOff.setWindow.mutate({ planId, open: true });
  const resident = await pageAs("resident", phone);
  await resident.goto(`${root}/requests`);
  await button(resident, "Ask for days of leave").click();
  await resident.getByLabel("First date").fill(`${autumn}-10-29`);
  await resident.getByLabel("Last date").fill(`${autumn}-11-03`);
  await shot(resident, "ask-leave-390");
  await button(resident, "Send request").click();
  await expect(resident.getByRole("list", { name: "Requests" })).toContainText("On leave Oct 29 to Nov 3");
  await resident.getByLabel("Service", { exact: true }).selectOption("Cardiology");
  await button(resident, "Ask for it at any time").click();
  await shot(resident, "ask-any-time-390");
  await button(resident, "Send request").click();
  await expect(resident.getByRole("list", { name: "Requests" })).toContainText("On Cardiology at any time");
  await shot(resident, "asked-390", { fullPage: true });

  await page.goto(`${root}/plans/${planId}`);
  await button(page, "Solve").click();
  await expect(draftHeading(page, 1)).toBeVisible();
  const [draft] = await api.chief.drafts.list.query({ planId });
  expect(draft.summary).toMatchObject({ proved: true, denied: 0 });
  await shot(page, "leave-on-grid");
  await button(page, "Publish").click();
  await dialog.getByRole("button", { name: /^Publish/ }).click();
  await expect(dialog).toBeHidden();
  await resident.goto(`${root}/me/month?month=${autumn}-10`);
  await expect(resident.getByText("On leave").first()).toBeVisible();
  await shot(resident, "leave-calendar-390");
});
