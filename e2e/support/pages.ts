import { join } from "node:path";
import { AxeBuilder } from "@axe-core/playwright";
import { expect, type Page } from "@playwright/test";

export const phone = { viewport: { width: 390, height: 844 }, isMobile: true, hasTouch: true };

/** Fails on any breach of WCAG 2.2 AA that axe finds. */
export async function expectAccessible(page: Page) {
  const tags = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
  const axe = new AxeBuilder({ page })
    .options({ resultTypes: ["violations"] })
    .withTags(tags)
    .setLegacyMode();
  const { violations } = await axe.analyze();
  const found = violations.flatMap(({ help, nodes }) => nodes.slice(0, 5).map(({ html }) => `${help}: ${html}`));
  expect(found).toEqual([]);
}

/** Saves NAME.png in the folder that SHOTS names. Without that setting it does nothing. */
export async function shot(page: Page, name: string, options: { fullPage?: boolean } = {}) {
  if (!process.env.SHOTS) return;
  await page.screenshot({
    path: join(process.env.SHOTS, `${name}.png`),
    animations: "disabled",
    caret: "initial",
    ...options,
  });
}

/** Waits until React has taken the page over. Before that, a click or typing is lost. */
export async function hydrated(page: Page) {
  await page.waitForFunction(() => {
    const last = [...document.querySelectorAll("a, button, input")].at(-1);
    return !last || Object.keys(last).some((key) => key.startsWith("__reactProps"));
  });
}

/** Makes `goto` and `reload` wait for `hydrated`, and collects uncaught errors and blocked scripts in `faults`. */
export function watched(page: Page, faults: string[]) {
  const [goto, reload] = [page.goto.bind(page), page.reload.bind(page)];
  page.goto = (...args) => goto(...args).then((response) => hydrated(page).then(() => response));
  page.reload = (...args) => reload(...args).then((response) => hydrated(page).then(() => response));
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => {
    if (message.type() === "error" && message.text().includes("Content Security Policy")) faults.push(message.text());
  });
  return page;
}

export async function signInWithPassword(page: Page, email: string, password: string) {
  await page.getByLabel("Email").fill(email);
  await page.getByLabel("Password", { exact: true }).fill(password);
  await page.getByRole("button", { name: "Sign in", exact: true }).click();
}

/** Waits until the page's live stream is open, so that a change made elsewhere is sure to reach it. */
export async function live(page: Page) {
  await expect(page.locator("[data-live=true]")).toBeAttached();
}
