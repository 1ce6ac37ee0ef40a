import { eq, sql } from "drizzle-orm";
import { afterEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { attempts, links, members, users } from "@/db/schema";
import { signInWithPassword } from "../auth/password-sign-in";
import { startSession, userOfSession } from "../auth/sessions";
import { signOn } from "../auth/single-sign-on";
import { allowed } from "../auth/throttle";
import { startMailServer } from "../mail/testing/mail-server";
import { callerFor, makeMember, makeProgram, makeUser, runJobs, testDb } from "../testing";
import { everyRow } from "../testing/rows";
import { issueSetupLink } from "./setup";

const db = await testDb();
const anyone = callerFor(db, null);
const password = "correct horse battery";
const tokenOf = (url) => url.split("/").at(-1);
const signIn = (email, given = password, address = "192.0.2.1") =>
  signInWithPassword(db, { email, password: given, address });
const verified = (email) => ({ email, email_verified: true, name: "Sol Marin" });
const inviteOne = async ({ as, programId }, email, role = "resident", by = "director") =>
  tokenOf((await as[by].members.invite({ programId, emails: [email], role }))[0].url);
const expireLinks = () => db.update(links).set({ expiresAt: new Date(Date.now() - 1000) });
afterEach(() => vi.unstubAllEnvs());

test("the first start's link makes one program and one director, however many try at once", async () => {
  const tokens = [tokenOf(await issueSetupLink(db)), tokenOf(await issueSetupLink(db))];
  const program = { name: "Peds", timeZone: "America/Detroit" };
  const setUp = (token, index) =>
    anyone.account.setUp({ token, program, name: "Ada", email: `Ada${index}@Example.org`, password });
  await expect(setUp("made-up", 0)).rejects.toThrow(/expired or has already been used/);
  const outcomes = await Promise.allSettled(tokens.map(setUp));
  expect(outcomes.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
  expect(await db.select().from(members)).toMatchObject([{ role: "director" }]);
  expect(await db.select().from(users)).toMatchObject([{ email: expect.stringMatching(/^ada.@example.org$/) }]);
  expect(await issueSetupLink(db)).toBeNull();
});

describe("an invitation", () => {
  test("works once, and neither it nor the password nor the session is stored", async () => {
    const program = await makeProgram(db);
    const token = await inviteOne(program, "New@example.org", "scheduler", "chief");
    expect(await everyRow(db)).not.toEqual(expect.arrayContaining([expect.stringContaining(token)]));
    await anyone.account.join({ token, name: "Noor", password });
    const { userId } = await signIn(" NEW@example.org ");
    expect((await callerFor(db, userId).account.me()).programs).toMatchObject([{ role: "scheduler" }]);
    await expect(anyone.account.join({ token, name: "Noor", password })).rejects.toThrow(/already been used/);
    const session = await startSession(db, userId);
    expect((await everyRow(db)).filter((row) => row.includes(password) || row.includes(session))).toEqual([]);
  });

  test("ends when it expires, is replaced or withdrawn, or its maker is removed", async () => {
    const program = await makeProgram(db);
    const { as, programId } = program;
    const ended = [await inviteOne(program, "late@example.org")];
    await expireLinks();
    ended.push(await inviteOne(program, "twice@example.org"), await inviteOne(program, "twice@example.org"));
    const { invitations } = await as.chief.members.list({ programId });
    expect(invitations.map(({ expired }) => expired)).toEqual([true, false]);
    await as.chief.members.withdraw({ programId, invitationId: invitations[1].id });
    ended.push(await inviteOne(program, "friend@example.org", "chief", "chief"));
    await as.director.members.remove({ programId, userId: program.users.chief.id });
    for (const token of ended)
      await expect(anyone.account.join({ token, name: "N", password })).rejects.toThrow(/expired/);
  });

  test("cannot make a chief into a director, or take over an account", async () => {
    const [ours, theirs] = [await makeProgram(db), await makeProgram(db)];
    await expect(inviteOne(ours, "boss@example.org", "director", "chief")).rejects.toThrow(/Only a director/);
    await expect(inviteOne(ours, ours.users.resident.email)).rejects.toThrow(/Already in this program/);
    const token = await inviteOne(ours, theirs.users.chief.email);
    await expect(anyone.account.join({ token, name: "Eve", password })).rejects.toThrow(/Sign in as/);
    await expect(ours.as.chief.account.join({ token })).rejects.toThrow(/Sign in as/);
    await theirs.as.chief.account.join({ token });
    expect((await theirs.as.chief.account.me()).programs.map(({ role }) => role).sort()).toEqual(["chief", "resident"]);
  });
});

describe("passwords", () => {
  test("are throttled for the account and for the address, and only for a while", async () => {
    const { email, id } = await makeUser(db, { password });
    await db.delete(attempts);
    expect(await signIn(email, "wrong")).toEqual({ refused: "wrong" });
    await db.update(attempts).set({ count: allowed.account - 1 });
    const atOnce = await Promise.all([1, 2, 3].map((n) => signIn(email, "wrong", `192.0.2.${n}`)));
    expect(atOnce.map(({ refused }) => refused).sort()).toEqual(["throttled", "throttled", "wrong"]);
    expect(await signIn(email)).toEqual({ refused: "throttled" });
    await db.update(attempts).set({ count: allowed.address });
    expect(await signIn("other@example.org")).toEqual({ refused: "throttled" });
    expect(await signIn("other@example.org", "wrong", "192.0.2.99")).toEqual({ refused: "wrong" });
    await db.update(attempts).set({ expiresAt: sql`now() - interval '1 second'` });
    expect(await signIn(email)).toEqual({ userId: id });
  });

  test("are reset by a mailed link, which ends every session", async () => {
    const smtp = await startMailServer();
    onTestFinished(smtp.stop);
    vi.stubEnv("SMTP_URL", smtp.url);
    const { email, id } = await makeUser(db);
    const session = await startSession(db, id);
    for (const address of ["nobody@example.org", email]) await anyone.account.requestReset({ email: address });
    await runJobs(db, { only: ["mail"] });
    expect(smtp.received.map(({ to }) => to)).toEqual([[email]]);
    const token = tokenOf(smtp.received[0].text.match(/http\S+/)[0]);
    await expect(anyone.account.reset({ token, password: "short" })).rejects.toThrow(/at least 10/);
    await anyone.account.reset({ token, password });
    expect(await userOfSession(db, session)).toBeNull();
    expect(await signIn(email)).toEqual({ userId: id });
    await expect(anyone.account.reset({ token, password })).rejects.toThrow(/already been used/);
    for (let asked = 1; asked < allowed.reset; asked++)
      await anyone.account.requestReset({ email: "nobody@example.org" });
    await expect(anyone.account.requestReset({ email: "nobody@example.org" })).rejects.toThrow(/Too many tries/);
  });

  test("are changed only with the current one", async () => {
    const { account } = callerFor(db, (await makeUser(db, { password })).id);
    expect(await account.changePassword({ current: "wrong", password: "another long one" })).toEqual({
      changed: false,
    });
    expect(await account.changePassword({ current: password, password: "another long one" })).toEqual({
      changed: true,
    });
  });

  test("of someone who is also in another program are not a director's to reset", async () => {
    const [{ as, programId, users: ours }, theirs] = [await makeProgram(db), await makeProgram(db)];
    const ask = () => as.director.members.resetLink({ programId, userId: ours.resident.id });
    const token = tokenOf((await ask()).url);
    await db.insert(members).values({ programId: theirs.programId, userId: ours.resident.id, role: "chief" });
    await expect(ask()).rejects.toThrow(/another program/);
    await expect(anyone.account.reset({ token, password })).rejects.toThrow(/another program/);
  });
});

describe("single sign-on", () => {
  test("lets in only the invited and the members, with a verified email", async () => {
    const program = await makeProgram(db);
    await inviteOne(program, "expired@example.org");
    await expireLinks();
    await inviteOne(program, "sol@example.org");
    for (const email_verified of [false, "false", undefined]) {
      expect(await signOn(db, { email: "sol@example.org", email_verified })).toEqual({ refused: "unverified" });
    }
    for (const email of ["stranger@example.org", "expired@example.org"]) {
      expect(await signOn(db, verified(email))).toEqual({ refused: "uninvited" });
    }
    const { userId } = await signOn(db, verified("Sol@Example.org"));
    expect(await callerFor(db, userId).account.me()).toMatchObject({
      name: "Sol Marin",
      programs: [{ role: "resident" }],
    });
    await program.as.director.members.remove({ programId: program.programId, userId });
    expect(await signOn(db, verified("sol@example.org"))).toEqual({ refused: "uninvited" });
  });

  test("keeps a password that one program could have chosen from opening another", async () => {
    const [first, second] = [await makeProgram(db), await makeProgram(db)];
    await anyone.account.join({ token: await inviteOne(first, "kit@example.org"), name: "Kit", password });
    const { userId } = await signOn(db, verified("kit@example.org"));
    expect(await signIn("kit@example.org")).toEqual({ userId });
    const session = await startSession(db, userId);
    await inviteOne(second, "kit@example.org", "chief");
    await signOn(db, verified("kit@example.org"));
    expect(await signIn("kit@example.org")).toEqual({ refused: "wrong" });
    expect(await userOfSession(db, session)).toBeNull();
  });
});

describe("members", () => {
  test("always include a director, even when two demote each other at once", async () => {
    const { as, programId, users: accounts } = await makeProgram(db);
    await expect(as.director.members.remove({ programId, userId: accounts.director.id })).rejects.toThrow(
      /needs a director/,
    );
    const second = await makeMember(db, programId, "director");
    await Promise.allSettled([
      as.director.members.changeRole({ programId, userId: second.id, role: "resident" }),
      callerFor(db, second.id).members.changeRole({ programId, userId: accounts.director.id, role: "resident" }),
    ]);
    const left = await db.select().from(members).where(eq(members.programId, programId));
    expect(left.filter(({ role }) => role === "director")).toHaveLength(1);
  });

  test("lose a role, and then the program, on an open stream and a calendar link at once", async () => {
    const { as, programId, users: accounts } = await makeProgram(db);
    const userId = accounts.scheduler.id;
    const { serveFeed } = await import("../feeds/serve");
    const feed = tokenOf((await as.scheduler.resident.createLink({ programId, scope: "mine" })).url);
    const stream = (await as.scheduler.live.events({ programId }))[Symbol.asyncIterator]();
    const next = async () => (await stream.next()).value.topic;
    const tell = (topic) => db.execute(sql`select pg_notify('roundtable', ${JSON.stringify({ topic, programId })})`);
    expect(await next()).toBe("resync");
    await makeProgram(db).then((other) => inviteOne(other, "elsewhere@example.org"));
    await tell("drafts");
    expect(await next()).toBe("drafts");
    await db.execute(
      sql`select pg_terminate_backend(pid) from pg_stat_activity where application_name = 'roundtable listen'`,
    );
    expect(await next()).toBe("resync");

    await as.director.members.changeRole({ programId, userId, role: "resident" });
    await tell("drafts");
    await tell("swaps");
    expect([await next(), await next()]).toEqual(["members", "swaps"]);
    expect((await serveFeed(db, feed)).status).toBe(200);

    await as.director.members.remove({ programId, userId });
    await expect(next()).rejects.toThrow(/not found/);
    expect((await serveFeed(db, feed)).status).toBe(404);
  });
});
