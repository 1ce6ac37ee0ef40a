import { addDays, dateAt, longDate } from "@/plans/shared/dates";
import { expect, expectAccessible, shot, test } from "./support";

const timeZone = "America/Detroit";
const day = (offset: number) => addDays(dateAt(Date.now(), timeZone), offset);
const on = (person, offset, choice) => ({ person, period: day(offset), choice });

const month = (name, from, to, names, more = []) => ({
  format: "roundtable/month@1",
  name,
  timeZone,
  from: day(from),
  to: day(to),
  shifts: [
    { id: "9a", start: "09:00", end: "18:00", tags: ["morning"] },
    { id: "12p", start: "12:00", end: "21:00", tags: ["flex"] },
  ],
  people: names.map((person) => ({ id: person.slice(0, 3).toLowerCase(), name: person })),
  rules: [{ id: "one-each", kind: "cover", max: 1 }, ...more],
});

test("a sick call on days that two months share is covered from either, and the absence is kept", async ({
  page,
  program,
  signIn,
}) => {
  const { programId, api } = program;
  const create = async (problem) => (await api.chief.plans.create.mutate({ programId, problem })).planId;
  const publish = async (planId, entries) =>
    api.chief.publishing.publish.mutate({ planId, ...(await api.chief.drafts.saveEdits.mutate({ planId, entries })) });
  const first = await create(month("First month", -10, 6, ["Ana Ruiz", "Ben Adler"]));
  await publish(first, [on("ana", 4, "12p"), on("ben", 5, "12p")]);
  const staffed = {
    id: "staffed",
    name: "9a is staffed",
    kind: "cover",
    shifts: ["9a"],
    days: [day(3), day(4)],
    min: 1,
  };
  const away = { id: "away", name: "Dee is away", kind: "forbid", who: ["dee"], days: [day(4)] };
  const second = await create(month("Second month", 3, 24, ["Cai Wen", "Dee Okoro"], [staffed, away]));

  await signIn("chief");
  await page.goto(`/p/${programId}/plans/${second}`);
  await expect(page.getByText("First month is published and shares")).toBeVisible();
  await shot(page, "follow");
  await page.getByRole("button", { name: "Follow on from it" }).click();
  await expect(page.getByText("First month is published and shares")).toBeHidden();
  await publish(second, [on("cai", 3, "9a"), on("cai", 4, "9a")]);

  await page.goto(`/p/${programId}/plans/${first}/published`);
  await page.getByLabel("Who is out").selectOption("Cai Wen");
  await page.getByLabel("Out through").fill(day(4));
  await page.getByRole("radio", { name: /Ben Adler.*On First month/ }).check();
  await expectAccessible(page);
  await shot(page, "covers");
  await page.getByRole("button", { name: "Give it to Ben Adler and publish" }).click();
  await expect(page.getByRole("button", { name: "1 shift to cover" })).toBeVisible();

  await page.getByText("Smallest repair").click();
  await page.getByRole("button", { name: "Find the smallest repair" }).click();
  await expect(page.getByText("No repair keeps every rule.")).toBeVisible();
  await expect(page.getByRole("button", { name: "See the 1 resident who could take 9a" })).toBeVisible();
  await shot(page, "no-repair");
  await page.setViewportSize({ width: 390, height: 844 });
  await shot(page, "no-repair-phone", { fullPage: true });
  await page.getByRole("button", { name: "Leave the shift open" }).click();
  await expect(page.getByRole("dialog")).toContainText(`9a on ${longDate(day(4))}`);
  await page.getByRole("button", { name: "Leave it open and publish" }).click();
  await expect(page.getByText("Left open, and published")).toBeVisible();
  await expect(page.getByText("1 shift to cover")).toBeHidden();

  await page.getByLabel("Who is out").selectOption("Ana Ruiz");
  await expect(page.getByRole("radio", { name: /Ben Adler/ })).toBeVisible();
  await expect(page.getByRole("radio", { name: /Cai Wen/ })).toBeHidden();
  await page.getByRole("button", { name: "Back at work" }).click();
  await expect(page.getByRole("radio", { name: /Cai Wen/ })).toBeVisible();
  await expectAccessible(page);
  await shot(page, "covers-phone", { fullPage: true });
});

test("a shift that is moved into the night becomes a night, and the next month says to publish first", async ({
  page,
  program,
  signIn,
}) => {
  const { programId, api } = program;
  const problem = { ...month("First month", 0, 34, ["Ana Ruiz"]), from: "2027-05-27", to: "2027-06-30" };
  const { planId } = await api.chief.plans.create.mutate({ programId, problem });
  await signIn("chief");
  await page.goto(`/p/${programId}/plans/${planId}/setup?section=shifts`);
  await page.getByRole("button", { name: "Edit 12p" }).click();
  await page.getByLabel("Shift starts").fill("22:00");
  await page.getByLabel("Shift ends").fill("07:00");
  await page.getByRole("button", { name: "Save" }).click();
  await expect(page.getByRole("dialog")).toBeHidden();
  expect((await api.chief.plans.get.query({ planId })).problem.shifts[1].tags).toEqual(["night"]);

  await page.getByRole("button", { name: "Next month" }).click();
  await expect(page.getByText("Publish this month first")).toBeVisible();
  await shot(page, "next-unpublished");
  await page.getByRole("button", { name: "Create next month" }).click();
  await expect(page).not.toHaveURL(new RegExp(planId));
  await page.goto(page.url().replace(/\/setup.*/, ""));
  await expect(page.getByText("Publish First month first")).toBeVisible();
  await shot(page, "publish-first");
});
