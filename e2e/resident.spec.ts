import { readEvents } from "@/files/calendar/testing/read-events";
import { addDays, dateAt, longDate } from "@/plans/shared/dates";
import { expect, expectAccessible, makeMember, phone, shot, test } from "./support";

test.use(phone);

const timeZone = "America/Detroit";
const today = dateAt(Date.now(), timeZone);
const day = (offset: number) => addDays(today, offset);

/** Three colleagues work round the clock until tomorrow, so someone is on whenever this runs. */
function wardAround(riley, ben, cai) {
  const person = (id, { name, email }) => ({ id, name, email });
  const cover = ["Devi Raman", "Eli Stone", "Farah Nasser"].map((name, index) => ({ id: `c${index}`, name }));
  const shifts = [
    { id: "7a", start: "07:00", end: "16:00", tags: ["morning"] },
    { id: "3p", start: "15:00", end: "00:00", tags: ["day"] },
    { id: "11p", start: "23:00", end: "08:00", tags: ["night"] },
  ];
  const problem = {
    ...{ format: "roundtable/month@1", name: "Children's ED", timeZone, from: day(-1), to: day(14), shifts },
    people: [person("riley", riley), person("ben", ben), person("cai", cai), ...cover],
    rules: [
      { id: "rest", kind: "rest", name: "Ten hours off between shifts", hours: 10 },
      { id: "private", kind: "forbid", name: "No nights in pregnancy", who: ["cai"], shifts: ["night"] },
    ],
    metrics: [{ id: "shifts", name: "Total shifts", kind: "count", better: "even" }],
  };
  const on = (who, offset, choice) => ({ person: who, period: day(offset), choice });
  const entries = [
    ...[-1, 0, 1].flatMap((offset) => shifts.map(({ id }, index) => on(`c${index}`, offset, id))),
    ...[on("riley", 3, "11p"), on("riley", 8, "7a"), on("ben", 6, "3p"), on("cai", 3, "3p"), on("cai", 4, "7a")],
  ];
  return { problem, entries };
}

test("a month is published, read on a phone, subscribed to, swapped and covered", async ({
  page,
  program,
  db,
  signIn,
  pageAs,
  request,
}) => {
  const { programId, users, api } = program;
  const root = `/p/${programId}`;
  const ben = await makeMember(db, programId, "resident", { name: "Ben Adler" });
  const { problem, entries } = wardAround(
    users.resident,
    ben,
    await makeMember(db, programId, "resident", { name: "Cai Wen" }),
  );
  const { planId } = await api.chief.plans.create.mutate({ programId, problem });
  await api.chief.drafts.saveEdits.mutate({ planId, entries });
  const chief = await pageAs("chief", phone);
  const card = (title: string) => page.locator("section", { has: page.getByRole("heading", { name: title }) });

  await signIn("resident");
  await page.goto(root);
  await expect(page.getByText("Nothing is published yet")).toBeVisible();

  await test.step("the chief publishes, giving a reason for the breach", async () => {
    await chief.goto(`${root}/plans/${planId}`);
    await chief.getByRole("button", { name: "Publish", exact: true }).click();
    const publish = chief.getByRole("button", { name: "Publish and tell 3 residents" });
    await expect(publish).toBeDisabled();
    await chief
      .getByRole("dialog")
      .getByLabel(/Cai Wen/)
      .fill("Cai asked for it");
    await expectAccessible(chief);
    await shot(chief, "publish");
    await publish.click();
  });

  await test.step("the resident's open page follows", async () => {
    const next = card("Your next shift");
    await expect(next).toContainText(`${longDate(day(3))}11p, 23:00 to 08:00`);
    await expect(next).toContainText("Cai Wen");
    await expect(card("On now")).toContainText(/Devi Raman|Eli Stone|Farah Nasser/);
    await expect(page.getByRole("row", { name: "Total shifts 2 1 to 3" })).toBeVisible();
    await expectAccessible(page);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);

    await page.goto(`${root}/me/month?month=${day(8).slice(0, 7)}`);
    await page.getByRole("button", { name: `${longDate(day(8))}: 7a` }).click();
    await expect(page.getByText("Nobody else on this service is on then")).toBeVisible();
    await expectAccessible(page);

    await page.goto(`${root}/schedule?date=${day(3)}`);
    await expect(card("Shifts")).toContainText("Riley Navarro (you)");
    await expectAccessible(page);
    await page.getByRole("link", { name: /Children's ED/ }).click();
    await expect(page.getByRole("gridcell", { name: `Ben Adler, ${longDate(day(6))}: 3p` })).toBeAttached();
    await expectAccessible(page);
  });

  await page.goto(`${root}/me/calendar`);
  await card("My own schedule").getByRole("button", { name: "Make a private link" }).click();
  const feed = await page.getByLabel("Address").inputValue();
  await expectAccessible(page);
  await shot(page, "link");
  const events = async () => readEvents(await (await request.get(feed)).text());
  const before = await events();
  expect(before.map(({ summary }) => summary)).toEqual(["11p shift", "7a shift"]);

  await test.step("a trade is offered, accepted and approved", async () => {
    await page.goto(`${root}/me`);
    await card("Your next shift").getByRole("button", { name: "Swap" }).click();
    await expect(page.getByRole("option")).toHaveText(["Everyone who can (1)", "Ben Adler"]);
    await page.getByLabel("Offer it to").selectOption("Ben Adler");
    await page.getByRole("radio", { name: longDate(day(6)) }).check();
    await expectAccessible(page);
    await shot(page, "offer");
    await page.getByRole("button", { name: "Send the offer" }).click();

    const colleague = await pageAs(ben, phone);
    await colleague.goto(`${root}/notifications`);
    const offer = colleague.getByRole("link", { name: /Riley Navarro offers you 11p/ });
    await expect(offer).toBeVisible();
    await expectAccessible(colleague);
    await offer.click();
    await colleague.getByRole("button", { name: "Accept" }).click();
    await expect(colleague.getByText("Waiting for a chief")).toBeVisible();
    await expectAccessible(colleague);

    await chief.goto(`${root}/swaps`);
    await expect(chief.getByText("It breaks no rule and no pin.")).toBeVisible();
    await chief.getByRole("button", { name: "Approve" }).click();
    await expect(card("Your next shift")).toContainText(`${longDate(day(6))}3p`);
    expect(await events()).toMatchObject([
      { summary: "3p shift" },
      { uid: before[1].uid, sequence: before[1].sequence + 1 },
    ]);
  });

  await test.step("a sick call is covered", async () => {
    await chief.getByRole("link", { name: "Sick call" }).click();
    await chief.getByLabel("Who is out").selectOption("Riley Navarro");
    await chief.getByLabel("Out through").fill(day(8));
    await chief.getByRole("radio", { name: /Ben Adler.*Fairest/ }).check();
    await expectAccessible(chief);
    await chief.getByRole("button", { name: "Give it to Ben Adler and publish" }).click();
    await expect(chief.getByText("Cover for Riley Navarro")).toBeVisible();
    await expect(page.getByText("Out sick", { exact: true })).toBeVisible();
    await expect(page.getByRole("heading", { name: "Your next shift" })).toBeHidden();
    await shot(page, "out-sick", { fullPage: true });
    await chief.getByRole("button", { name: "Back at work" }).click();
    await expect(card("Your next shift")).toContainText(`${longDate(day(8))}7a`);
  });

  await test.step("drafts stay out of reach, and a revoked link is dead", async () => {
    await page.goto(`${root}/plans/${planId}?draft=1`);
    await expect(page.getByText("A resident cannot do that.")).toBeVisible();
    await page.goto(`${root}/me/calendar`);
    await page.getByRole("button", { name: "Revoke" }).click();
    await page.getByRole("button", { name: "Revoke the link" }).click();
    await expect.poll(async () => (await request.get(feed)).status()).toBe(404);
  });
});

test("it can be installed on a home screen", async ({ page, request }) => {
  await page.goto("/sign-in");
  const manifest = await (await request.get((await page.locator("link[rel=manifest]").getAttribute("href"))!)).json();
  expect(manifest).toMatchObject({ display: "standalone", start_url: "/" });
  expect(manifest.icons.map(({ sizes }) => sizes)).toEqual(expect.arrayContaining(["192x192", "512x512"]));
  for (const { src, sizes } of manifest.icons) {
    const png = await (await request.get(src)).body();
    expect(`${png.readUInt32BE(16)}x${png.readUInt32BE(20)}`).toBe(sizes);
  }
});
