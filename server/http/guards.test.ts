import { expect, test } from "vitest";
import { ownPath } from "../auth/ways-in";
import { parseEnv } from "../env";
import { clientAddress, largestRequest, rejectionOf, securityHeaders } from "./guards";

const settings = parseEnv({ ROUNDTABLE_URL: "https://schedule.example.org" });

test.each([
  [{ "sec-fetch-site": "same-origin" }, undefined],
  [{ "sec-fetch-site": "same-site" }, 403],
  [{ "sec-fetch-site": "cross-site" }, 403],
  [{ origin: "https://schedule.example.org", host: "behind-the-proxy:3000" }, undefined],
  [{ origin: "http://ward-pc:3000", host: "ward-pc:3000" }, undefined],
  [{ origin: "https://elsewhere.example.org", host: "schedule.example.org" }, 403],
  [{ origin: "null" }, 403],
  [{ "content-length": String(largestRequest + 1) }, 413],
  [{ "content-length": "100000" }, 401],
  [{ "transfer-encoding": "chunked" }, 411],
])("a signed-out POST with %o gets %s", async (headers, status) => {
  expect((await rejectionOf({ method: "POST", headers }, settings, async () => false))?.status).toBe(status);
});

test("only as many forwarded addresses are believed as there are proxies", () => {
  const request = { headers: { "x-forwarded-for": "made-up, 192.0.2.7" }, socket: { remoteAddress: "192.0.2.1" } };
  expect([0, 1].map((proxies) => clientAddress(request, proxies))).toEqual(["192.0.2.1", "192.0.2.7"]);
});

test("each response has its own nonce, and HTTPS is insisted on only where there is HTTPS", () => {
  const [first, second] = [settings, parseEnv({})].map((given) => securityHeaders(given, false));
  expect(first["content-security-policy"]).not.toBe(second["content-security-policy"]);
  expect([first, second].map((headers) => "strict-transport-security" in headers)).toEqual([true, false]);
});

test.each([
  "https://example.org",
  "//example.org",
  "/\\example.org",
  "/.//example.org",
  "javascript:1",
  "/\t/example.org",
])("signing in does not lead on to %j", (next) => expect(ownPath(next)).toBe("/"));

test("signing in leads on to a page of this site", () =>
  expect(ownPath("/p/1/plans?draft=3")).toBe("/p/1/plans?draft=3"));
