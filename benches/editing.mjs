// Times an edit of a graph of 25 squares in the release site: from the click until the first frame of the
// new tiling has been drawn.

import { chromium } from "@playwright/test";
import { chromiumOptions } from "../scripts/browsers.mjs";
import { serve } from "../scripts/serve.mjs";

/** Edits on top of one another, which soon make an irregular graph with large sizes. */
const RUN = 8;

const SUBJECTS = [
  { title: "the 5 × 5 grid", fragment: `#/search/25-5-5${"-1".repeat(25)}?mode=edit` },
  {
    title: "Duijvestijn's square, with 4 added",
    fragment: "#/search/21-112-112-50-35-27-8-19-15-17-11-6-24-29-25-9-2-7-18-16-42-4-37-33?mode=edit&edits=add-a-b.add-b-c.add-d-e.add-f-g",
  },
];

/**
 * Runs in the page. Flips each edge in turn, starting again after every run of them.
 * @param {number} run
 * @returns {Promise<number[]>} The milliseconds for each flip that was allowed.
 */
async function flipEveryEdge(run) {
  const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const sentence = () => document.querySelector(".commentary")?.textContent ?? "";
  const edges = () => document.querySelectorAll(".sketch .edges [data-action]");
  const start = location.hash;
  const times = [];
  for (let index = 0; index < edges().length; index += 1) {
    if (index % run === 0) location.hash = start;
    // The last movement has ended by then.
    await new Promise((resolve) => setTimeout(resolve, 800));
    const before = sentence();
    const clicked = performance.now();
    edges()[(7 * index) % edges().length].dispatchEvent(new MouseEvent("click", { bubbles: true }));
    await painted();
    if (sentence() !== before && sentence().startsWith("Flipped")) times.push(performance.now() - clicked);
  }
  return times;
}

const site = await serve("dist");
const browser = await chromium.launch(chromiumOptions());
for (const { title, fragment } of SUBJECTS) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  await page.goto(site.url + fragment);
  await page.getByText("25 of at most").waitFor();
  const times = (await page.evaluate(flipEveryEdge, RUN)).sort((a, b) => a - b);
  const [median, slowest] = [times[times.length >> 1], times[times.length - 1]].map((time) => time.toFixed(0));
  console.log(`a flip at 25 squares, from ${title}: median ${median} ms, slowest ${slowest} ms, of ${times.length}`);
  await page.close();
}
await browser.close();
site.close();
