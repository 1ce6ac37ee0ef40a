import { OAuth2Server } from "oauth2-mock-server";
import { dbOn, withClient } from "@/db/client";
import { issueLink } from "@/server/accounts/links";
import { copyTemplateTo } from "@/server/testing/database";
import { seedProgram } from "@/server/testing/factories";
import { example, expect, expectAccessible, live, makeMember, phone, shot, signInWithPassword, test } from "./support";

const password = "correct horse battery";

async function signOut(page) {
  await page.getByRole("button", { name: /^Account:/ }).click();
  await page.getByRole("menuitem", { name: "Sign out" }).click();
  await expect(page.getByRole("heading", { name: "Sign in" })).toBeVisible();
  await page.reload();
}

test("someone is invited, joins on a phone, forgets the password and gets a new one", async ({
  page,
  program,
  signIn,
  pageAs,
}) => {
  const home = `/p/${program.programId}`;
  const email = `noor-${program.programId}@example.org`;
  await signIn("director");
  await page.goto(`${home}/members`);
  await page.getByRole("button", { name: "Invite people" }).click();
  await page.getByLabel("Emails").fill(`Noor Haddad <${email}>, other@example.org`);
  await shot(page, "invite");
  await page.getByRole("button", { name: "Invite", exact: true }).click();
  const invitation = await page.getByLabel(`Link for ${email}`).inputValue();
  await shot(page, "invited");
  await page.getByRole("button", { name: "Done" }).click();

  const noor = await pageAs(null, phone);
  await noor.goto(invitation);
  await noor.getByLabel("Your name").fill("Noor Haddad");
  await noor.getByLabel("Password").fill("short");
  await noor.getByRole("button", { name: "Create account and join" }).click();
  await expect(noor.getByText("Use at least 10 characters")).toBeVisible();
  await expectAccessible(noor);
  await shot(noor, "join-390");
  await noor.getByLabel("Password").fill(password);
  await noor.getByRole("button", { name: "Create account and join" }).click();
  await expect(noor).toHaveURL(`${home}/me`);
  await expect(page.getByLabel("Role of Noor Haddad")).toHaveValue("resident");
  await expectAccessible(page);
  await shot(page, "members");

  const [cookie] = (await noor.context().cookies()).filter(({ name }) => name === "roundtable.session");
  expect(cookie).toMatchObject({ httpOnly: true, sameSite: "Lax" });
  await signOut(noor);
  await noor.context().addCookies([cookie]);
  await noor.goto(`${home}/swaps`);
  await signInWithPassword(noor, email, "not the password");
  await expect(noor.getByText("That email and password do not match.")).toBeVisible();
  await signInWithPassword(noor, email, password);
  await expect(noor).toHaveURL(`${home}/swaps`);

  await page.getByRole("button", { name: "More for Noor Haddad" }).click();
  await page.getByRole("menuitem", { name: "Make a password reset link" }).click();
  await noor.goto(await page.getByLabel("Link", { exact: true }).inputValue());
  await noor.getByLabel("New password").fill("a new long password");
  await noor.getByRole("button", { name: "Save password" }).click();
  await expect(noor).toHaveURL(`${home}/me`);
  await noor.goto("/account");
  await shot(noor, "account-390");
  await noor.goto(invitation);
  await expect(noor.getByText("This link has expired or been used")).toBeVisible();
});

test("a changed role and a removal reach an open page at once", async ({ page, program, signIn, pageAs }) => {
  const { programId, api } = program;
  const { planId } = await api.chief.plans.create.mutate({ programId, problem: example("month/emergency-january") });
  const chief = await pageAs("chief");
  await chief.goto(`/p/${programId}/plans/${planId}`);
  await live(chief);
  const places = chief.getByRole("navigation", { name: "Program" }).getByRole("link");
  await expect(places.filter({ hasText: /Plans|Audit|Members/ })).toHaveCount(3);
  await expect(chief.getByText("Amara Okoro").first()).toBeVisible();

  await signIn("director");
  await page.setViewportSize(phone.viewport);
  await page.goto(`/p/${programId}/members`);
  await page.getByLabel("Role of Casey Brandt").selectOption("scheduler");
  await page.getByRole("button", { name: "Change role" }).click();
  await expect(places.filter({ hasText: /Plans|Audit|Members/ })).toHaveText(["Plans"]);
  await shot(page, "members-390", { fullPage: true });
  await page.getByLabel("Role of Casey Brandt").selectOption("resident");
  await page.getByRole("button", { name: "Change role" }).click();
  await expect(places.filter({ hasText: /Plans|Audit|Members/ })).toHaveCount(0);
  await expect(chief.getByText("Amara Okoro")).toHaveCount(0);

  await page.getByRole("button", { name: "More for Casey Brandt" }).click();
  await page.getByRole("menuitem", { name: "Remove from the program" }).click();
  await page.getByRole("button", { name: "Remove", exact: true }).click();
  await expect(chief.getByRole("heading", { name: "That page was not found" })).toBeVisible();
});

test("a person can be in two programs, and nothing of one shows in the other", async ({
  page,
  program,
  signIn,
  pageAs,
}) => {
  const { programId, api, users } = program;
  const { planId } = await api.chief.plans.create.mutate({ programId, problem: example("month/emergency-january") });
  await signIn("director");
  await page.goto("/programs");
  await page.getByRole("button", { name: "New program" }).click();
  await page.getByLabel("Program name").fill("Riverside Surgery");
  await page.getByRole("button", { name: "Create program" }).click();
  await expect(page.getByRole("heading", { name: "Riverside Surgery is ready" })).toBeVisible();
  await shot(page, "welcome");
  const second = page.url().split("/")[4];

  const [{ url }] = await api.director.members.invite.mutate({
    programId: second,
    emails: [users.resident.email],
    role: "chief",
  });
  const riley = await pageAs("resident");
  await riley.goto(`/p/${second}/plans`);
  await expect(riley.getByRole("heading", { name: "That page was not found" })).toBeVisible();
  await riley.goto(url);
  await riley.getByRole("button", { name: "Join" }).click();
  await expect(riley).toHaveURL(`/p/${second}/plans`);
  // A chief here, but still a resident where that plan is.
  await riley.goto(`/p/${second}/plans/${planId}`);
  await expect(riley.getByText("A resident cannot do that.")).toBeVisible();
  await riley.goto("/");
  await expect(riley.getByRole("listitem")).toHaveText([/Lakeside Pediatrics\s*Resident/, /Riverside Surgery\s*Chief/]);
  await expectAccessible(riley);
  await shot(riley, "programs");
});

test("single sign-on lets in the invited with a verified email, beside or instead of passwords", async ({
  page,
  install,
}) => {
  const provider = new OAuth2Server();
  await provider.issuer.keys.generate("RS256");
  await provider.start(0, "127.0.0.1");
  let [inToken, whenAsked] = [{}, {}];
  provider.service.on("beforeTokenSigning", ({ payload }) => Object.assign(payload, inToken));
  provider.service.on("beforeUserinfo", ({ body }) => Object.assign(body, whenAsked));
  const oidc = {
    OIDC_ISSUER: provider.issuer.url,
    OIDC_CLIENT_ID: "roundtable",
    OIDC_CLIENT_SECRET: "client-secret",
    OIDC_NAME: "Lakeside ID",
  };
  const roundtable = await install(oidc);
  await copyTemplateTo(roundtable.data);
  await roundtable.start();
  const { programId, chief, invitation } = await withClient(await roundtable.databaseUrl(), async (client) => {
    const { programId } = await seedProgram(dbOn(client));
    const invitation = await issueLink(dbOn(client), "invitation", {
      programId,
      email: "sol@example.org",
      role: "scheduler",
    });
    return { programId, chief: await makeMember(dbOn(client), programId, "chief", { password }), invitation };
  });
  async function signOn(claims, from = "/sign-in") {
    inToken = claims;
    await page.goto(roundtable.url + from);
    await page.getByRole("button", { name: "Continue with Lakeside ID" }).click();
  }

  await signOn({ email: "stranger@example.org", email_verified: true });
  await expect(page.getByText("No program has invited that email address")).toBeVisible();
  await shot(page, "sign-on");
  await signOn({ email: "sol@example.org", email_verified: false });
  await expect(page.getByText("has not verified your email address")).toBeVisible();
  await signOn({ email: "sol@example.org", email_verified: true, aud: "another-app" });
  await expect(page.getByText("Signing in did not work")).toBeVisible();
  const token = new URL(invitation.url).pathname;
  await signOn({ email: "Sol@example.org", email_verified: true, name: "Sol Marin" }, token);
  await expect(page).toHaveURL(`${roundtable.url}/p/${programId}/plans`);
  await expect(page.getByRole("button", { name: "Account: Sol Marin" })).toBeVisible();
  await live(page);
  await signOut(page);
  await signInWithPassword(page, chief.email, password);
  await live(page);
  await signOut(page);

  roundtable.settings.ROUNDTABLE_PASSWORDS = "off";
  await roundtable.restart();
  expect(Object.keys(await (await page.request.get(`${roundtable.url}/api/auth/providers`)).json())).toEqual(["oidc"]);
  whenAsked = { email: chief.email, email_verified: true };
  await signOn({});
  await expect(page.getByRole("button", { name: `Account: ${chief.name}` })).toBeVisible();
  await provider.stop();

  expect(roundtable.output).toContain('"path":"/join/[token]"');
  for (const secret of [password, "client-secret", token]) expect(roundtable.output).not.toContain(secret);
});
