import { eq, sql } from "drizzle-orm";
import { drafts } from "@/db/schema";
import { july, works } from "@/plans/month/audit/testing/small-year";
import { expect, shot, test } from "./support";

const metrics = [{ id: "nights", name: "Night shifts", kind: "count", shifts: ["night"], better: "even" }];

test("Compare opens on what differs, and its grids cut off no chip in large text", async ({
  page,
  db,
  program,
  signIn,
}) => {
  const { programId, api } = program;
  const { planId } = await api.chief.plans.create.mutate({ programId, problem: { ...july.month, metrics } });
  const entries = [
    ...july.entries.filter(({ period }) => period !== "2026-07-16"),
    ...works("bob", "night", "2026-07", 16),
  ];
  await api.chief.drafts.saveEdits.mutate({ planId, entries: july.entries });
  await api.chief.drafts.saveEdits.mutate({ planId, parent: 1, entries });
  // As release 0.1.0 stored them.
  await db
    .update(drafts)
    .set({ summary: sql`${drafts.summary}::jsonb - 'imbalances'` })
    .where(eq(drafts.planId, planId));
  await signIn("chief");
  await page.goto(`/p/${programId}/plans/${planId}/compare?drafts=1,2`);

  const sentences = page.getByRole("list", { name: "What differs" });
  await expect(sentences.getByRole("listitem")).toHaveText([
    "Draft 1 is not ahead of draft 2 on any metric.",
    /^Draft 2 improves denied requests from 2 to 1 and .*night shifts.*, and worsens no metric\.$/,
  ]);
  await expect(sentences).toBeInViewport({ ratio: 1 });
  await expect(page.getByText("Draft 2 is better for Ann Ames, and worse for Bob Burr.")).toBeInViewport();
  for (const draft of [1, 2])
    await expect(page.getByRole("button", { name: new RegExp(`^Draft ${draft}\\b`) })).toBeVisible();

  const chips = page.getByRole("gridcell").locator("[data-tone]");
  await expect(chips).toHaveCount(2 * entries.length);
  for (const size of ["100%", "150%", "200%"]) {
    await page.evaluate((fontSize) => (document.documentElement.style.fontSize = fontSize), size);
    const cutOff = await chips.evaluateAll((all) =>
      all
        .filter((chip) => {
          const text = document.createRange();
          text.selectNodeContents(chip);
          return text.getBoundingClientRect().width > chip.getBoundingClientRect().width + 0.5;
        })
        .map((chip) => chip.textContent),
    );
    expect(cutOff, size).toEqual([]);
  }
  await shot(page, "compare-large-text", { fullPage: true });
});
