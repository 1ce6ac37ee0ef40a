import type { Page } from "@playwright/test";

/* Each timing is taken inside the page, from the input to the frame that shows its effect, in milliseconds. */

/** Resolves to the clock time of the first frame after `selector` matches (or, with `gone`, stops matching). */
function painted(page: Page, selector: string, gone = false): Promise<number> {
  return page.evaluate(
    ({ selector, gone }) =>
      new Promise<number>((resolve) => {
        const look = (): void => {
          if (!document.querySelector(selector) !== gone) return;
          observer.disconnect();
          requestAnimationFrame(() => setTimeout(() => resolve(Date.now())));
        };
        const observer = new MutationObserver(look);
        observer.observe(document.body, { subtree: true, childList: true, attributes: true });
        look();
      }),
    { selector, gone },
  );
}

/** Clicks as soon as the control is ready, and gives the clock time of the click. */
async function click(page: Page, selector: string): Promise<number> {
  const control = page.locator(`${selector}:enabled`).first();
  return control.evaluate((element: HTMLElement) => {
    const now = Date.now();
    element.click();
    return now;
  });
}

export function roundTrip(page: Page): Promise<number> {
  return page.evaluate(async () => {
    const started = performance.now();
    await fetch("/api/health");
    return performance.now() - started;
  });
}

export async function pinReaches(from: Page, to: Page): Promise<number> {
  const pin = '[role="switch"][aria-label*="half-month"]';
  const was = await to.locator(pin).getAttribute("aria-checked");
  const seen = painted(to, `${pin}[aria-checked="${was}"]`, true);
  const clicked = await click(from, `${pin}[aria-checked="${was}"]`);
  return (await seen) - clicked;
}

export async function editRedraw(page: Page): Promise<number> {
  const cell = page.locator('[data-row="1"] [data-column="12"]');
  await cell.click();
  await page.waitForTimeout(100);
  return cell.evaluate(async (element) => {
    const before = element.textContent;
    const keys = before === document.querySelector("#cell-actions [data-tone]")?.textContent ? "2" : "1";
    const started = performance.now();
    element.dispatchEvent(new KeyboardEvent("keydown", { key: keys, bubbles: true }));
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    if (element.textContent === before) throw new Error("The edit was not drawn in the next frame");
    return performance.now() - started;
  });
}

export async function clickToDraft(page: Page): Promise<{ shown: number; stopped: number }> {
  await page.waitForTimeout(1000);
  const seen = painted(page, "[data-streaming]");
  const solved = await click(page, "button:has(.lucide-play)");
  const shown = (await seen) - solved;
  const kept = painted(page, "[data-streaming]", true);
  const stopped = await click(page, 'button[title^="Stop"]');
  return { shown, stopped: (await kept) - stopped };
}
