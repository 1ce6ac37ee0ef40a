import { example, expect, expectAccessible, phone, shot, test } from "./support";
import { button, draftHeading, metric } from "./workbench";

test("an even metric shows fair shares, and its imbalance can be pinned", async ({ page, program, signIn }) => {
  const { programId, api } = program;
  const problem = example("month/emergency-january");
  const { planId } = await api.chief.plans.create.mutate({ programId, problem });
  await signIn("chief");
  await page.goto(`/p/${programId}/plans/${planId}`);
  await button(page, "Solve").click();
  await expect(draftHeading(page, 1)).toBeVisible({ timeout: 60_000 });

  const nights = metric(page, "Night shifts");
  await expect(nights).toContainText(/in all · imbalance \d/);
  await expect(nights.locator("[data-dot='Amara Okoro']")).toContainText(/against a fair share of 4\.\d/);
  await expect(nights.locator("[data-share]")).toHaveCount(4);
  await nights.locator("[data-dot='Amara Okoro']").hover();
  await shot(page, "shares-1440");

  await button(page, "Pin Night shifts").click();
  await button(page, "Imbalance").click();
  await expect(page.getByRole("spinbutton", { name: "At least" })).toBeHidden();
  await page.getByRole("spinbutton", { name: "At most" }).fill("0");
  await expectAccessible(page);
  await shot(page, "pin-imbalance-1440");
  await page.setViewportSize(phone.viewport);
  await shot(page, "pin-imbalance-390");
  await button(page, "Save pin").click();
  await expect(nights.getByRole("switch", { name: "Night shifts: an imbalance of at most 0" })).toBeChecked();
  await nights.scrollIntoViewIfNeeded();
  await shot(page, "shares-390");
});
