import { can, ROLES } from "@/plans/roles";
import { largestRequest } from "@/server/http/guards";
import { seedProgram } from "@/server/testing/factories";
import { cookieFor } from "@/server/testing/http";
import { routes } from "@/server/testing/routes";
import { example, expect, test } from "./support";

/**
 * Who may have each route: anyone, whoever is signed in, or the members with an ability.
 * Pages inside a program hold no data of their own: they get it from procedures, which have their own walk.
 */
const expectations = {
  "GET /api/health": { for: "anyone" },
  "GET /api/ready": { for: "anyone" },
  "GET /api/auth/[...nextauth]": { for: "anyone" },
  "POST /api/auth/[...nextauth]": { for: "anyone", at: "/api/auth/_log" },
  "GET /api/trpc/[trpc]": { for: "schedule", at: '/api/trpc/plans.get?input={"planId":"[planId]"}' },
  "POST /api/trpc/[trpc]": {
    for: "publish",
    at: "/api/trpc/plans.archive",
    body: '{"planId":"[planId]","archived":false}',
  },
  "GET /api/plans/[planId]/export": { for: "schedule", query: "?draft=1&as=by-person" },
  "GET /api/plans/[planId]/file": { for: "schedule" },
  "GET /api/plans/[planId]/form": { for: "schedule" },
  "GET /api/programs/[programId]/audit": { for: "audit", query: "?from=2027-01&to=2027-01" },
  // The link is the key. The feeds' own tests cover a wrong or revoked one.
  "GET /calendar/[file]": { for: "anyone" },
  "GET /manifest.webmanifest": { for: "anyone" },
  "PAGE /": { for: "signedIn" },
  "PAGE /account": { for: "signedIn" },
  "PAGE /programs": { for: "signedIn" },
  "PAGE /sign-in": { for: "anyone" },
  "PAGE /reset": { for: "anyone" },
  "PAGE /reset/[token]": { for: "anyone" },
  "PAGE /join/[token]": { for: "anyone" },
  "PAGE /setup/[token]": { for: "anyone" },
};
const expectationOf = (route) =>
  expectations[route] ?? (route.startsWith("PAGE /p/[programId]") ? { for: "view" } : undefined);

function outcomeFor(who, needs) {
  if (needs === "anyone") return "served";
  if (who === "signed out") return "sign in";
  if (needs === "signedIn") return "served";
  if (who === "outsider") return "not found";
  return can(who, needs) ? "served" : "forbidden";
}

function outcomeOf({ status, headers }) {
  if (status === 401 || headers.get("location")?.startsWith("/sign-in")) return "sign in";
  return status < 400 ? "served" : ({ 403: "forbidden", 404: "not found" }[status] ?? status);
}

test("every route answers each role, an outsider and a stranger as stated", async ({ program, db, baseURL }) => {
  expect(routes().filter((route) => !expectationOf(route))).toEqual([]);
  const { programId, api, users } = program;
  const problem = example("month/emergency-january");
  const { planId } = await api.chief.plans.create.mutate({ programId, problem });
  await api.chief.drafts.saveEdits.mutate({ planId, entries: [] });
  const file = (await api.resident.resident.createLink.mutate({ programId, scope: "mine" })).url.split("/").at(-1);
  const parts = { programId, planId, file, "...nextauth": "csrf" };
  const fill = (text) => text?.replace(/\[([\w.]+)\]/g, (_, name) => parts[name] ?? "1");
  const cookies = {
    "signed out": "",
    outsider: await cookieFor(db, (await seedProgram(db, { name: "Elsewhere" })).users.director.id),
  };
  for (const role of ROLES) cookies[role] = await cookieFor(db, users[role].id);

  for (const route of routes()) {
    const [verb, path] = route.split(" ");
    const { for: needs, at = path, query = "", body } = expectationOf(route);
    for (const [who, cookie] of Object.entries(cookies)) {
      const request = { method: verb === "PAGE" ? "GET" : verb, body: fill(body), redirect: "manual" };
      const headers = { cookie, ...(body && { "content-type": "application/json" }) };
      const response = await fetch(baseURL + fill(at) + query, { ...request, headers });
      const text = await response.text();
      expect.soft(outcomeOf(response), `${route} as ${who}`).toBe(outcomeFor(who, needs));
      if (path.startsWith("/calendar/")) continue;
      if (!ROLES.includes(who)) expect.soft(text, `${route} as ${who}`).not.toContain("Lakeside Pediatrics");
      if (!can(who, "schedule")) expect.soft(text, `${route} as ${who}`).not.toContain(problem.name);
    }
  }
});

test("responses carry the security headers, and other sites and huge requests are turned away", async ({
  page,
  program,
  signIn,
}) => {
  const response = await page.goto("/sign-in");
  const headers = response.headers();
  expect(headers).toMatchObject({ "x-frame-options": "DENY", "x-content-type-options": "nosniff" });
  const [, nonce] = headers["content-security-policy"].match(/script-src 'self' 'nonce-([^']+)'/);
  expect(
    new Set(await page.locator("script").evaluateAll((scripts) => scripts.map((script) => script.nonce))),
  ).toContain(nonce);

  await signIn("director");
  const rename = (data, sent = {}) => page.request.post("/api/trpc/account.rename", { data, headers: sent });
  expect((await rename({ name: "Eve" }, { origin: "https://elsewhere.example.org" })).status()).toBe(403);
  expect((await rename({ name: "x".repeat(largestRequest) })).status()).toBe(413);
  expect((await program.api.director.account.me.query()).name).toBe("Dana Whitlock");
  expect((await rename({ name: "Dana W." })).status()).toBe(200);
});
