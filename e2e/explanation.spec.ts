import { example, expect, expectAccessible, shot, test } from "./support";
import { button, draftHeading } from "./workbench";

test("an explanation given no time leads with the change, and improves on screen", async ({
  page,
  program,
  signIn,
}) => {
  const { programId, api } = program;
  const { planId } = await api.chief.plans.create.mutate({ programId, problem: example("month/wards-with-call") });
  await signIn("chief");
  await page.goto(`/p/${programId}/plans/${planId}`);
  await api.chief.runs.start.mutate({ planId, ask: { kind: "solve", first: true }, seconds: 120 });
  await expect(draftHeading(page, 1)).toBeVisible();

  const { problem, revision } = await api.chief.plans.get.query({ planId });
  const retreat = { id: "retreat", kind: "forbid", name: "Retreat", days: [problem.to] };
  await api.chief.plans.change.mutate({
    planId,
    base: revision,
    operations: [{ op: "put", list: "rules", item: retreat }],
  });
  await api.chief.runs.start.mutate({ planId, ask: { kind: "solve" }, seconds: 0.1 });
  await expect(page.getByRole("list", { name: "What changed" })).toHaveText("Added the rule “Retreat”");
  const waysOut = page.getByRole("list", { name: "Ways out" });
  await expect(waysOut.getByRole("button", { name: "Switch off the rule “Retreat”" })).toBeVisible();
  await shot(page, "explanation-early");

  await expect(waysOut.getByRole("button", { name: /^Make an exception to “Retreat”/ }).first()).toBeVisible();
  await expect(page.getByText("This explanation ran out of time")).toBeHidden();
  await expect(page.getByRole("list", { name: "Rules involved" }).first()).toContainText("Retreat (changed)");
  await shot(page, "explanation");
  await expectAccessible(page);
  await button(page, "Switch off the rule “Retreat”").click();
  await expect(page.getByText("This month is impossible as it stands")).toBeHidden();
});
