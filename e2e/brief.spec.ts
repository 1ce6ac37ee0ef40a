import type { Page } from "@playwright/test";
import { put } from "@/plans/operations";
import { smallProblem } from "@/plans/published/testing/small-month";
import { small } from "@/plans/rooms/testing/small";
import { addDays, dateAt, dateRange, shortDate } from "@/plans/shared/dates";
import { expect, expectAccessible, shot, test } from "./support";
import { button, cell, draftHeading } from "./workbench";

const today = dateAt(Date.now(), "America/Detroit");
const day = (offset: number) => addDays(today, offset);

/** Ten days from `first`, on each of which Ana has the one morning shift. */
async function morningsMonth({ programId, api }, first: number) {
  const rules = [...smallProblem().rules, { id: "staffed", kind: "cover", shifts: ["7a"], min: 1, max: 1 }];
  const problem = smallProblem({ from: day(first), to: day(first + 9), rules, metrics: [] });
  const { planId } = await api.chief.plans.create.mutate({ programId, problem });
  const entries = Array.from({ length: 10 }, (_, at) => ({ person: "ana", period: day(first + at), choice: "7a" }));
  await api.chief.drafts.saveEdits.mutate({ planId, entries });
  return { planId, problem, entries, url: `/p/${programId}/plans/${planId}` };
}

const ben = (page: Page, offset: number) => cell(page, "Ben Adler", shortDate(day(offset)));
async function give(page: Page, offset: number, shift: string) {
  await ben(page, offset).click();
  await page.getByRole("group", { name: "Give a shift" }).getByRole("button", { name: shift }).click();
}

test("hand edits on an older draft are asked about, and stay through a way out", async ({ page, program, signIn }) => {
  const { planId, url } = await morningsMonth(program, 10);
  await program.api.chief.drafts.saveEdits.mutate({ planId, entries: [] });
  await signIn("chief");
  await page.goto(`${url}?draft=1`);
  await give(page, 12, "11p");
  await give(page, 13, "9a");
  await button(page, "Solve").click();
  await expect(page.getByRole("dialog", { name: "Keep the 2 cells edited by hand?" })).toBeVisible();
  await shot(page, "keep-edits");
  await button(page, "Lock them and solve").click();

  await expect(page.getByText("This solve was keeping 2 locked cells.")).toBeVisible();
  await expect(draftHeading(page, 1)).toBeVisible();
  await expect(ben(page, 13)).toHaveAttribute("aria-selected", "true");
  await expect(ben(page, 13).locator("[data-lock]")).toBeVisible();
  await expect(page.getByRole("button", { name: /^Unlock .*Ben Adler/ })).toBeVisible();
  await shot(page, "locked-impossible");
  await page
    .getByRole("button", { name: /^Make an exception/ })
    .first()
    .click();
  await expect(draftHeading(page, 3)).toBeVisible();
  await expect(ben(page, 12)).toHaveText("11p");
  await expect(ben(page, 13)).toHaveText("9a");
  expect((await program.api.chief.drafts.list.query({ planId }))[0]).toMatchObject({ number: 3, parent: 1 });

  await page.goto(`${url}?draft=2`);
  await expect(page.getByText("2 locked cells hold what another draft had")).toBeVisible();
  await expect(ben(page, 12)).toHaveAccessibleName(/Locked as 11p/);
});

test("a published month says what it keeps, and takes new hours in one step", async ({ page, program, signIn }) => {
  const { api } = program;
  const { planId, problem, url } = await morningsMonth(program, -3);
  await api.chief.publishing.publish.mutate({ planId, draft: 1 });
  const operations = [put("shifts", { ...problem.shifts[0], start: "08:00" })];
  await api.chief.plans.change.mutate({ planId, base: 1, operations });
  await signIn("chief");
  await page.goto(url);
  const line = page.locator("[data-brief]");
  const { today } = await api.chief.drafts.inForce.query({ planId });
  await expect(line).toContainText(`Keeping ${dateRange(day(-3), today)}, and staying close to draft 1`);

  await button(page, "Publish").click();
  await expect(page.getByRole("dialog")).toContainText("now runs 08:00 to 16:00");
  await shot(page, "new-hours");
  await page
    .getByRole("dialog")
    .getByRole("button", { name: /^Publish/ })
    .click();
  await expect(draftHeading(page, 2)).toBeVisible();

  await button(page, "Change what a solve keeps").click();
  await page.getByLabel("Changes can start from").selectOption(day(-1));
  await expectAccessible(page);
  await shot(page, "brief-dialog");
  await button(page, "Let the past change").click();
  await expect(line).toContainText(`What has happened can change (${dateRange(day(-1), today)})`);
  await button(page, "Solve").click();
  await expect(draftHeading(page, 3)).toBeVisible();
  const [{ id: runId }] = await api.chief.runs.list.query({ planId, purpose: "workbench" });
  expect((await api.chief.runs.get.query({ planId, runId })).brief).toMatchObject({ before: day(-1), near: true });
});

test("rooms views fit 1280 wide, and an older what-if warns before it is adopted", async ({
  page,
  program,
  signIn,
}) => {
  const { programId, api } = program;
  const { planId } = await api.chief.plans.create.mutate({ programId, problem: small({ weights: { extraRooms: 1 } }) });
  const question = { kind: "loseRooms", rooms: 1 } as const;
  const { whatIfId } = await api.chief.rooms.ask.mutate({ planId, question, seconds: 60 });
  const operations = [put("rules", { id: "away", kind: "forbid", who: ["ana"] })];
  await api.chief.plans.change.mutate({ planId, base: 1, operations });
  await signIn("chief");
  await page.setViewportSize({ width: 1280, height: 720 });
  const answer = `/p/${programId}/plans/${planId}/what-if?id=${whatIfId}`;
  await page.goto(answer);
  await button(page, "Adopt this change").click();
  await expect(page.getByRole("dialog")).toContainText(/would have \d+ breach/);
  await shot(page, "adopt-warning");
  await button(page, "Adopt and solve again").click();
  await expect(draftHeading(page, 4)).toBeVisible();

  for (const view of ["Room use", "Routine"]) {
    await button(page, view).click();
    await expect(page.getByRole("columnheader", { name: /^Friday.*Feb 26/ }).last()).toBeInViewport({ ratio: 1 });
  }
  await page.goto(answer);
  await expect(page.getByText("Adopted as draft 3")).toBeVisible();
  await expect(button(page, "Adopt this change")).toBeHidden();
});
