import type { Page } from "@playwright/test";
import { worked } from "@/plans/month/testing/fixtures";
import { daily, twoSites } from "@/plans/month/testing/two-sites";
import { expect, expectAccessible, live, phone, shot, test } from "./support";
import { button, cell, draftHeading } from "./workbench";

const entries = [
  ...worked("ben day 6 7", "ben jeopardy 7", "cai jeopardy 8", "dee va-day 6 7", "eli nf 6 7", "fay va-day 12"),
  ...daily("eli", "va-day", 18, 24),
];

async function seed({ programId, api }, problem, given = entries) {
  const { planId } = await api.chief.plans.create.mutate({ programId, problem });
  await api.chief.drafts.saveEdits.mutate({ planId, entries: given });
  return `/p/${programId}/plans/${planId}`;
}

const block = (changes = {}) => twoSites({ rules: twoSites().rules.filter(({ kind }) => kind === "busy"), ...changes });
const names = (page: Page) => page.locator("[data-row] [data-name] .truncate");

test("grouped and filtered rows are what keys, locks, drags and followers go by", async ({
  page,
  program,
  signIn,
  pageAs,
}) => {
  const url = await seed(program, block());
  await signIn("chief");
  const sam = await pageAs("scheduler");
  for (const one of [page, sam]) {
    await one.goto(url);
    await expect(draftHeading(one, 1)).toBeVisible();
    await live(one);
  }
  await expect(cell(page, "Ana Ruiz", "Jan 5")).toHaveText("LV");
  await expect(cell(page, "Fay Haddad", "Jan 9")).toHaveText("off");
  await expect(cell(page, "Cai Wen", "Jan 23")).toHaveText("off?");
  await expect(cell(page, "Cai Wen", "Jan 5")).toHaveAttribute("data-flags", "duty");
  await expect(cell(page, "Cai Wen", "Jan 7")).toHaveAttribute("data-flags", "conference");
  await expect(cell(page, "Ben Adler", "Jan 7")).toHaveAccessibleName(/Day at University and Jeopardy \(backup\)/);
  await expect(cell(page, "Ben Adler", "Jan 6").locator("[data-site]")).toHaveAttribute("data-site", "0");
  await expect(cell(page, "Dee Okoro", "Jan 6").locator("[data-site]")).toHaveAttribute("data-site", "1");

  await button(page, "View").click();
  await page.getByLabel("Group by").selectOption("Level");
  await page.getByLabel("VA", { exact: true }).check();
  await page.getByRole("checkbox", { name: "Backup" }).check();
  await expect(names(page)).toHaveText(["Eli Novak", "Dee Okoro", "Fay Haddad"]);
  await expect(page.getByRole("columnheader", { name: "Backup" })).toBeVisible();
  await expectAccessible(page);
  await shot(page, "view-1440");
  await page.keyboard.press("Escape");

  await cell(page, "Eli Novak", "Jan 6").click();
  await page.keyboard.press("Shift+ArrowDown");
  await page.keyboard.press("Shift+ArrowDown");
  await expect(cell(page, "Fay Haddad", "Jan 6")).toBeFocused();
  await page.keyboard.press("l");
  await expect(button(page, "Unlock 3 cells")).toBeVisible();
  await cell(page, "Dee Okoro", "Jan 7").dragTo(cell(page, "Fay Haddad", "Jan 7"));
  await expect(cell(page, "Fay Haddad", "Jan 7")).toHaveAccessibleName(/: VA day/);

  await button(page, "Present").click();
  await button(sam, "Follow Casey Brandt").click();
  await expect(names(sam)).toHaveText(["Eli Novak", "Dee Okoro", "Fay Haddad"]);
  await expect(cell(sam, "Fay Haddad", "Jan 7")).toHaveAttribute("data-flags", /presented/);
  await button(sam, "View: 3 of 6").click();
  await button(sam, "Reset").click();
  await expect(names(sam)).toHaveCount(6);
  await expect(button(sam, "Follow Casey Brandt")).toBeVisible();
});

test("thirty residents in two groups fit a projector", async ({ page, program, signIn }) => {
  const { people, shifts } = block();
  const more = ["Gus", "Hana", "Ivo", "Jun"].flatMap((first) =>
    people.map(({ id, name, tags, site }) => ({ id: first + id, name: `${first} ${name.split(" ")[1]}`, tags, site })),
  );
  const theirs = more.flatMap(({ id }, at) => daily(id, shifts[at % 4].id, 4 + at, 8 + at));
  const url = await seed(program, block({ people: [...people, ...more] }), [...entries, ...theirs]);
  await signIn("chief");
  await page.goto(url);
  await expect(names(page)).toHaveCount(30);
  const hidden = () =>
    page
      .getByRole("grid")
      .evaluate((grid) =>
        [grid.parentElement, document.documentElement].flatMap((box) => [
          box.scrollHeight - box.clientHeight,
          box.scrollWidth - box.clientWidth,
        ]),
      );
  await shot(page, "thirty-1440");
  expect(await hidden()).toEqual([0, 0, 0, 0]);
  await button(page, "View").click();
  await page.getByLabel("Group by").selectOption("Site");
  await page.keyboard.press("Escape");
  await shot(page, "thirty-grouped-1440");
  expect(await hidden()).toEqual([0, 0, 0, 0]);
  await expectAccessible(page);
  await page.setViewportSize(phone.viewport);
  await shot(page, "thirty-390");
  await button(page, "View").click();
  await shot(page, "view-390");
});

test("a resident sees their site, their backup and their leave", async ({ page, program, signIn }) => {
  const { programId, api, users } = program;
  const problem = block();
  Object.assign(problem.people[0], { name: users.resident.name, email: users.resident.email });
  const { planId } = await api.chief.plans.create.mutate({ programId, problem });
  const given = [...daily("eli", "va-day", 18, 24), ...worked("ana day 20", "ana jeopardy 20 23", "ben day 20")];
  await api.chief.drafts.saveEdits.mutate({ planId, entries: given });
  await api.chief.publishing.publish.mutate({ planId, draft: 1 });
  await signIn("resident");
  await page.setViewportSize(phone.viewport);
  await page.goto(`/p/${programId}/me/month?month=2027-01`);
  await expect(page.getByRole("heading", { name: "1 shift, 10 hours, and 2 on backup" })).toBeVisible();
  await expect(button(page, "Tuesday, Jan 5: no shift. On leave")).toBeVisible();
  await page.getByRole("button", { name: /Jan 20: Day at University and Jeopardy \(backup\)/ }).click();
  await expect(page.getByText("Ben Adler")).toBeVisible();
  await expect(page.getByText("Eli Novak")).toHaveCount(0);
  await expect(page.getByText("Backup: you work only if you are called in")).toBeVisible();
  await shot(page, "resident-390", { fullPage: true });
});
