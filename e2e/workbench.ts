import { expect, type Page } from "@playwright/test";

export const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });

export const draftHeading = (page: Page, number: number) =>
  page.getByRole("heading", { level: 2, name: new RegExp(`^Draft ${number}\\b`) });

export const metric = (page: Page, name: string) => page.getByRole("region", { name, exact: true });

export const cell = (page: Page, person: string, date: string) =>
  page.getByRole("gridcell", { name: new RegExp(`^${person}, \\w+, ${date}:`) });

/** Solves, and stops at the first schedule shown unless the solve ends before that. */
export async function solve(page: Page, number: number, { overEdits = false } = {}) {
  await page.getByRole("button", { name: /^Solve( the rest)?$/ }).click();
  if (overEdits) await page.getByRole("button", { name: /^Let the solver change/ }).click();
  await expect(draftHeading(page, number).or(page.getByRole("heading", { name: "Best so far" }))).toBeVisible();
  await page.evaluate(() => document.querySelector<HTMLElement>('button[title^="Stop"]')?.click());
  await expect(draftHeading(page, number)).toBeVisible();
}
