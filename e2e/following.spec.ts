import type { Page } from "@playwright/test";
import { july } from "@/plans/month/audit/testing/small-year";
import { put } from "@/plans/operations";
import { expect, expectAccessible, live, shot, test } from "./support";
import { button, cell, draftHeading } from "./workbench";

/** A small month with two drafts. */
async function seed({ programId, api }) {
  const { planId } = await api.chief.plans.create.mutate({ programId, problem: july.month });
  await api.chief.drafts.saveEdits.mutate({ planId, entries: july.entries });
  await api.chief.drafts.saveEdits.mutate({ planId, parent: 1, entries: july.entries.slice(1) });
  return { planId, url: `/p/${programId}/plans/${planId}` };
}

async function open(page: Page, url: string, draft: number) {
  await page.goto(url);
  await expect(draftHeading(page, draft)).toBeVisible();
  await live(page);
}

async function openDraft(page: Page, number: number) {
  await page.getByRole("button", { name: /^Drafts/ }).click();
  await page
    .getByRole("list", { name: "Drafts" })
    .getByRole("button", { name: `Draft ${number}`, exact: true })
    .click();
  await expect(draftHeading(page, number)).toBeVisible();
}

const subject = (page: Page) => page.getByLabel("About").locator("option:checked");

test("following is a choice, waits for the follower's own work, and says how things stand", async ({
  page: casey,
  program,
  signIn,
  pageAs,
}) => {
  const { planId, url } = await seed(program);
  await signIn("chief");
  const sam = await pageAs("scheduler");
  await open(casey, `${url}?draft=1`, 1);
  await open(sam, url, 2);
  const [follow, following] = [button(sam, "Follow Casey Brandt"), button(sam, "Following Casey Brandt")];
  /** Waits until Sam's browser has heard where Casey is, so that staying put means something. */
  const heard = (draft: number) =>
    sam.waitForResponse(async (response) => {
      if (!response.url().includes("meetings.present")) return false;
      const tabs = (await response.json()).flatMap(({ result }) => result.data);
      return tabs.some((tab) => tab?.presenting && tab.view.draft === draft);
    });

  await test.step("nobody is moved until they choose to follow", async () => {
    await button(casey, "Present").click();
    await expect(follow).toBeVisible();
    await expect(button(casey, "Presenting to nobody yet")).toBeVisible();
    await expect(draftHeading(sam, 2)).toBeVisible();
    await follow.click();
    await expect(draftHeading(sam, 1)).toBeVisible();
    await expect(button(casey, "Presenting to 1")).toBeVisible();
  });

  await test.step("a comment keeps its cell while the presenter points at another", async () => {
    await cell(sam, "Ann Ames", "Jul 8").click();
    await cell(casey, "Bob Burr", "Jul 6").click();
    await expect(cell(sam, "Bob Burr", "Jul 6")).toHaveAttribute("data-flags", /presented/);
    await button(sam, "Comment").click();
    await sam.getByLabel("New comment").fill("She has an exam");
    await expect(button(sam, "Following paused: you are typing")).toBeVisible();
    await Promise.all([heard(2), openDraft(casey, 2)]);
    await shot(sam, "following-paused");
    await sam.reload();
    await expect(button(sam, "Following paused: you have an unsent comment")).toBeVisible();
    await expect(draftHeading(sam, 1)).toBeVisible();
    await live(sam);
    await button(sam, "Post").click();
    await expect(draftHeading(sam, 2)).toBeVisible();
    expect(await program.api.chief.comments.list.query({ planId })).toMatchObject([
      { draft: 1, person: "ann", period: "2026-07-08" },
    ]);
  });

  await test.step("a dialog stays, with what was typed in it", async () => {
    await button(sam, "Metrics").click();
    await sam.getByRole("button", { name: /^Pin / }).first().click();
    await sam.getByRole("spinbutton", { name: "At most" }).fill("7");
    await Promise.all([heard(undefined), casey.getByRole("link", { name: "Compare" }).click()]);
    await expect(sam.getByText("Following paused: you have a dialog open")).toBeVisible();
    await expect(sam.getByRole("spinbutton", { name: "At most" })).toHaveValue("7");
    await sam.keyboard.press("Escape");
    await expect(sam).toHaveURL(/compare\?drafts=1,2/);
    await casey.getByRole("link", { name: "Back to the grid" }).click();
    await expect(draftHeading(sam, 2)).toBeVisible();
  });

  await test.step("followers see the presenter's unsaved edits, and presenting survives a reload", async () => {
    await cell(casey, "Bob Burr", "Jul 6").click();
    await button(casey, "Clear").click();
    await expect(cell(sam, "Bob Burr", "Jul 6")).toHaveAccessibleName(/: free/);
    await expect(sam.getByText("With Casey Brandt’s unsaved edits")).toBeVisible();
    await shot(sam, "following-edits");
    await expectAccessible(sam);
    await casey.reload();
    await expect(button(casey, "Presenting to 1")).toBeVisible();
    await expect(sam.getByText("With Casey Brandt’s unsaved edits")).toBeVisible();
    await button(casey, "Discard").click();
    await expect(cell(sam, "Bob Burr", "Jul 6")).toHaveAccessibleName(/: Night/);
    await expect(following).toBeVisible();
  });

  await test.step("a follower's own edits stay in view", async () => {
    await cell(sam, "Cy Cole", "Jul 1").click();
    await button(sam, "Clear").click();
    await Promise.all([heard(1), openDraft(casey, 1)]);
    await expect(button(sam, "Following paused: you have unsaved edits")).toBeVisible();
    await expect(draftHeading(sam, 2)).toBeVisible();
    await button(sam, "Discard").click();
    await expect(draftHeading(sam, 1)).toBeVisible();
  });

  await test.step("a presenter on another page is said to be there, and opening another draft ends following", async () => {
    await casey.getByRole("link", { name: "Set up" }).click();
    await expect(button(sam, "Following paused: Casey Brandt is on another page")).toBeVisible();
    await casey.goBack();
    await expect(following).toBeVisible();
    await openDraft(sam, 2);
    await expect(follow).toBeVisible();
    await expect(button(casey, "Presenting to nobody yet")).toBeVisible();
  });
});

test("what someone writes stays theirs, whatever colleagues do meanwhile", async ({ page, program, signIn }) => {
  const { planId, url } = await seed(program);
  const { chief } = program.api;
  const { id: threadId } = await chief.comments.post.mutate({ planId, draft: 2, body: "Too many nights" });
  await signIn("scheduler");
  await open(page, `${url}?panel=comments`, 2);
  const thread = (name: string) => page.getByRole("article", { name });
  const change = async (name: string, how: string) => {
    await thread(name).getByRole("button", { name: "Change your comment" }).click();
    await page.getByRole("menuitem", { name: how }).click();
  };

  await test.step("a rule from a draft's thread names nobody, and never bars someone from all work", async () => {
    await expect(button(page, "Change your comment")).toHaveCount(0);
    await button(page, "Make it a rule").click();
    await expect(page.getByRole("dialog")).toContainText("Choose a resident.");
    await page.getByRole("dialog").getByLabel("Resident").selectOption("Ann Ames");
    await expect(button(page, "Add as a rule")).toBeDisabled();
    await page.getByRole("dialog").getByLabel("Shift").selectOption("Night");
    await expect(button(page, "Add as a rule")).toBeEnabled();
    await page.keyboard.press("Escape");
  });

  await test.step("an empty field keeps no subject through a reload", async () => {
    await cell(page, "Bob Burr", "Jul 6").click();
    await button(page, "Comment").click();
    await expect(page.getByLabel("New comment")).toBeFocused();
    await page.reload();
    await expect(subject(page)).toHaveText("Draft 2");
    await live(page);
  });

  await test.step("a reply and a new comment outlast a resolved thread, a new draft and a reload", async () => {
    await page.getByLabel("New comment").fill("@Casey and @Riley: this one is better");
    await expect(page.getByText("Mentions Casey Brandt.")).toBeVisible();
    await expect(page.getByText("@Riley tells nobody")).toBeVisible();
    const reply = page.getByRole("textbox", { name: "Reply" });
    await reply.fill("Ann asked");
    await chief.comments.resolve.mutate({ planId, threadId, resolved: true });
    await chief.drafts.saveEdits.mutate({ planId, parent: 2, entries: july.entries });
    await expect(draftHeading(page, 3)).toBeVisible();
    await expect(button(page, "Reply and reopen")).toBeVisible();
    await page.keyboard.type(" for them");
    await shot(page, "comments-writing");
    await expectAccessible(page);
    await page.reload();
    await expect(reply).toHaveValue("Ann asked for them");
    await expect(subject(page)).toHaveText("Draft 2");
    await button(page, "Reply and reopen").click();
    await expect(reply).toBeHidden();
    expect(await chief.comments.list.query({ planId })).toMatchObject([
      { resolvedAt: null, replies: [{ body: "Ann asked for them" }] },
    ]);
  });

  await test.step("its author gives it another subject, edits, moves and deletes it, each with a trace", async () => {
    await cell(page, "Ann Ames", "Jul 8").click();
    await expect(subject(page)).toHaveText("Draft 2");
    await page.getByLabel("About").selectOption("Ann Ames");
    await button(page, "Post").click();
    await change("Ann Ames", "Edit");
    await expect(page.getByLabel("Your comment", { exact: true })).toBeFocused();
    await page.getByLabel("Your comment", { exact: true }).fill("Better for Bob");
    await button(page, "Save").click();
    await change("Ann Ames", "Move");
    await page.getByRole("dialog").getByLabel("Resident").selectOption("Bob Burr");
    await shot(page, "comment-move");
    await button(page, "Move it").click();
    await page.getByText("Edited and moved").click();
    await expect(thread("Bob Burr")).toContainText(/Better for Bob.*it said “@Casey.*was about: Ann Ames/);
    await shot(page, "comment-trace");
    await change("Bob Burr", "Delete");
    await button(page, "Delete it").click();
    await page.getByText("Resolved (1)").click();
    await expect(thread("Bob Burr")).toContainText("Deleted by its author");
    await expect(thread("Bob Burr")).not.toContainText("etter");
  });

  await test.step("Go back is offered only for what it can restore", async () => {
    const alter = async (operation) =>
      chief.plans.change.mutate({
        planId,
        base: (await chief.plans.get.query({ planId })).revision,
        operations: [operation],
      });
    await alter(put("requests", { id: "late", person: "cy", from: "2026-07-22" }));
    await expect(page.getByText("1 change since draft 3")).toBeVisible();
    await expect(button(page, "Go back")).toHaveCount(0);
    await alter(put("rules", { id: "new", kind: "forbid", who: ["cy"], days: ["sun"] }));
    await button(page, "Go back").click();
    await expect(page.getByRole("menuitem")).toHaveText([/^To the rules of draft 3/]);
    await page.getByRole("menuitem").click();
    await expect(page.getByText("1 change since draft 3")).toBeVisible();
  });
});
