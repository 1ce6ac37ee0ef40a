import { am, small } from "../plans/rooms/testing/small";
import { clinicWeek, off } from "../plans/time-off/testing/clinic-week";
import { expect, expectAccessible, phone, shot, test } from "./support";
import { button, draftHeading } from "./workbench";

const day = (date: number) => ({ person: "own", period: `2099-06-0${date}`, choice: "day" });

test("two chiefs decide one request, and its author gives up the grant", async ({ page, program, signIn, pageAs }) => {
  const { programId, users, api } = program;
  const problem = { ...clinicWeek(users.resident, [off("own", 3), off("own", 5, { status: "denied" })]), rules: [] };
  const { planId } = await api.chief.plans.create.mutate({ programId, problem });
  await api.chief.timeOff.setWindow.mutate({ planId, open: true });
  await api.chief.drafts.saveEdits.mutate({ planId, entries: [day(3)] });
  await api.chief.publishing.publish.mutate({ planId, draft: 1 });
  const says = `${users.resident.name} off Jun 3`;
  const dialog = page.getByRole("dialog");
  const save = button(page, "Save and tell them");

  await signIn("chief");
  await page.goto(`/p/${programId}/plans/${planId}/time-off?step=all`);
  await button(page, `Decide: ${says}`).click();
  const choices = [{ request: "own3", status: "denied" as const, previous: "open" as const }];
  await api.director.timeOff.decide.mutate({ planId, choices, note: "Sorry, not this time." });
  await expect(dialog.getByText("Someone else has just denied this request")).toBeVisible();
  await expect(save).toBeDisabled();
  await shot(page, "decide-overtaken-1440");
  await button(page, "Go on from there").click();
  await expect(dialog.getByRole("textbox")).toHaveValue("Sorry, not this time.");
  await button(page, "Granted").click();
  await expect(dialog.getByRole("textbox")).toHaveValue("");
  await expect(dialog.getByText("The published schedule does not keep it")).toBeVisible();
  await expectAccessible(page);
  await shot(page, "decide-unkept-1440");
  await save.click();
  await expect(page.getByText("The published schedule does not keep 1 granted request")).toBeVisible();
  await shot(page, "all-requests-1440");

  const resident = await pageAs("resident", phone);
  await resident.goto(`/p/${programId}/requests`);
  const asked = resident.getByRole("list", { name: "Requests" }).getByRole("listitem");
  await expect(asked).toHaveText([/Off Jun 3.*Granted.*does not keep this[^:]*$/, /Off Jun 5.*Denied/]);
  await expect(button(resident, "Withdraw: Off Jun 5")).toHaveCount(0);
  await shot(resident, "unkept-390", { fullPage: true });
  await button(resident, "Withdraw: Off Jun 3").click();
  await expect(resident.getByRole("heading", { name: "Withdraw a granted request?" })).toBeVisible();
  await shot(resident, "withdraw-390");
  await button(resident, "Withdraw").click();
  await expect(asked).toHaveCount(1);
  await button(page, "Decide").click();
  await expect(page.getByRole("list", { name: "Decisions" })).toContainText(`Withdrawn after being granted: ${says}`);
  await shot(page, "decisions-1440");
});

test("a leave shows beside the shifts that it overlaps, and is changed and cancelled", async ({
  page,
  program,
  signIn,
  pageAs,
}) => {
  const { programId, users, api } = program;
  const { name, email } = users.resident;
  const blocks = ["06", "07"].map((month) => ({ id: month, from: `2099-${month}-01`, to: `2099-${month}-30` }));
  const year = {
    format: "roundtable/year@1",
    blocks,
    services: [{ id: "Wards" }],
    people: [{ id: "own", name, email }],
  };
  const publish = async (planId: string, entries: ReturnType<typeof day>[]) => {
    await api.chief.drafts.saveEdits.mutate({ planId, entries });
    await api.chief.publishing.publish.mutate({ planId, draft: 1 });
  };
  const month = await api.chief.plans.create.mutate({
    programId,
    problem: { ...clinicWeek(users.resident), rules: [] },
  });
  await publish(month.planId, [day(3), day(4)]);
  const { planId } = await api.chief.plans.create.mutate({ programId, problem: year });
  await api.chief.years.takeLeave.mutate({ planId, person: "own", from: "06", to: "06" });
  await publish(planId, [
    { person: "own", period: "06", choice: "leave" },
    { person: "own", period: "07", choice: "Wards" },
  ]);

  const resident = await pageAs("resident", phone);
  for (const [view, path] of Object.entries({ now: "me", month: "me/month?month=2099-06" })) {
    await resident.goto(`/p/${programId}/${path}`);
    await expect(resident.getByText("You still have shifts during your leave")).toBeVisible();
    await shot(resident, `leave-${view}-390`, { fullPage: true });
  }
  await expect(resident.getByText("During leave")).toHaveCount(2);
  await expectAccessible(resident);

  await signIn("chief");
  await page.goto(`/p/${programId}/plans/${planId}`);
  await button(page, "Leave").click();
  await shot(page, "leaves-1440");
  await page.getByRole("button", { name: `Change: ${name}` }).click();
  await page.getByLabel("Last block away").selectOption({ index: 1 });
  await shot(page, "leave-change-1440");
  await button(page, "Change and solve again").click();
  await expect(draftHeading(page, 2)).toBeVisible();
  await expect(page.getByRole("gridcell", { name: /: Leave/ })).toHaveCount(2);
  await page.setViewportSize(phone.viewport);
  await button(page, "Leave").click();
  await shot(page, "leaves-390");
  await page.getByRole("button", { name: `Cancel leave: ${name}` }).click();
  await shot(page, "leave-cancel-390");
  await button(page, "Cancel the leave and solve again").click();
  await expect(draftHeading(page, 3)).toBeVisible();
  await expect(page.getByRole("gridcell", { name: /: Wards/ })).toHaveCount(2);
});

test("a surgeon sees how many rooms they have, and who has any other", async ({ program, pageAs }) => {
  const { programId, users, api } = program;
  const problem = small();
  problem.people[0] = { ...problem.people[0], name: users.resident.name, email: users.resident.email } as never;
  const { planId } = await api.chief.plans.create.mutate({ programId, problem });
  await api.chief.drafts.saveEdits.mutate({ planId, entries: [am("ana", 0, "north", 3), am("ben", 0, "or", 1)] });
  await api.chief.publishing.publish.mutate({ planId, draft: 1 });
  const surgeon = await pageAs("resident", phone);
  await surgeon.goto(`/p/${programId}/me/month?month=2027-02`);
  await button(surgeon, "Monday, Feb 1: North clinic ×3").click();
  await expect(surgeon.getByRole("group")).toContainText(/3 rooms.*Also in the rooms then.*Dr\. Ben/);
  await shot(surgeon, "surgeon-390", { fullPage: true });
});
