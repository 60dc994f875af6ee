// A visitor who presses everything. From each page the crawl presses every kind of control, and then walks at random.
// SEED takes other walks. CONTACT_SHEET=1 leaves a picture of the states in test-results/.

import { covered, illegible } from "./faults.mjs";
import { SEED, seeded } from "./random.mjs";
import { DUIJVESTIJN, FIGURE_ONE, expect, test } from "./site.mjs";

const STARTS = [
  "#/order/9",
  "#/side/41",
  "#/side/17x16",
  "#/play/7?squares=0.0.4-4.0.3",
  `#/open?text=${encodeURIComponent(`${DUIJVESTIJN}\n4 2 2 1 1 1 1\n4 2 2 1 1 1 2`)}`,
  `#/quilt/${FIGURE_ONE}`,
  `#/quilt/${FIGURE_ONE}?tab=equations`,
  `#/quilt/${FIGURE_ONE}?tab=export`,
  `#/plate?quilt=${FIGURE_ONE}&quilt=4-2-2-1-1-1-1`,
  "#/search?step=93",
  "#/search?mode=try&moves=1E4S",
  "#/search?mode=edit",
  "#/learn",
  "#/learn/equations?frame=4",
  "#/learn/editing",
  "#/numbers",
];
const SCREENS = [
  { viewport: { width: 1280, height: 720 } },
  { viewport: { width: 390, height: 844 }, hasTouch: true, colorScheme: "dark" },
];
const TYPED = ["7", "12", "5 to 9", "13 by 11", "80mm", "-1", "no such thing, and a long one at that", ""];
const WALK_LENGTH = 6;

/** Runs in the page. Resolves once it has been still for two frames, or is plainly busy with something long. */
async function settle() {
  let changes = 0;
  const observer = new MutationObserver(() => changes++);
  observer.observe(document, { subtree: true, childList: true, attributes: true });
  for (let frame = 0, still = 0; still < 2 && frame < 20; frame++) {
    changes = 0;
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    still = changes || document.querySelector(".waiting, .sheet[aria-busy=true], .headline .progress") ? 0 : still + 1;
  }
  observer.disconnect();
}

/** Runs in the page. Lists the kind of each control that can be pressed, and keeps the controls for `aim`. */
function listControls() {
  const root = document.querySelector("dialog[open]") ?? document;
  const all = root.querySelectorAll("a[href^='#'], button, input:not([type=file]), select, summary, textarea, .thumbnail, [data-action], .plot, .bars, .cells");
  const canBePressed = (it) => it.checkVisibility({ visibilityProperty: true }) && !it.matches(":disabled") && getComputedStyle(it).pointerEvents !== "none";
  window.controls = [...all].filter(canBePressed);
  return window.controls.map((it) => {
    const words = it.matches("svg *, .thumbnail, .hotspot, .bars, .plot, .cells") ? "" : it.ariaLabel ?? it.labels?.[0]?.textContent ?? it.textContent;
    // Of a row of numbers, the first two differ from the rest.
    const place = it.matches(".segmented > :nth-child(-n + 2)") ? words : "";
    return `${it.tagName}.${it.classList[0] ?? ""} ${words.replace(/\d[\d,]*/g, "n")} ${place}`;
  });
}

/** Runs in the page. Brings a control into view, and says where it is, if it is still there to be pressed. */
function aim(index) {
  const control = window.controls[index];
  const middle = () => [...control.getClientRects()].map((box) => [box.x + box.width / 2, box.y + box.height / 2])[0];
  const isReached = () => middle() && control.contains(document.elementFromPoint(...middle()));
  for (const block of ["center", "end"]) if (!isReached()) control.scrollIntoView({ block });
  return isReached() && { at: middle(), choices: control.options?.length, isText: control.matches("[type=text], textarea") };
}

function crawler(page, { hasTouch }) {
  const random = seeded(SEED);
  const below = (count) => Math.floor(random() * count);
  const [faults, pictures, pressed] = [new Map(), [], new Set()];
  let trail = [];

  async function inspect() {
    await page.evaluate(settle);
    const found = await page.evaluate(`[...(${illegible})(), ...(${covered})()]`);
    if (await page.evaluate(() => window.focusWasLost?.())) found.push(`focus is lost after ${trail.at(-1)}`);
    for (const fault of found) if (!faults.has(fault)) faults.set(fault, `${fault}, at ${new URL(page.url()).hash}, after ${trail.slice(-3).join(" > ")}`);
    if (process.env.CONTACT_SHEET) pictures.push((await page.screenshot({ type: "jpeg", quality: 60 })).toString("base64"));
  }

  async function goTo(fragment) {
    trail = [];
    await page.keyboard.press("Escape");
    await page.evaluate((hash) => {
      Object.assign(window, { focusWasLost: undefined }).scrollTo(0, 0);
      location.hash = hash;
    }, fragment);
    await page.locator("main :is(.scene, .printed)").first().waitFor();
    await page.evaluate(settle);
  }

  async function press(index, kind) {
    pressed.add(kind);
    const target = await page.evaluate(aim, index);
    if (!target) return;
    trail.push(kind);
    await page.evaluate((at) => {
      const canHoldFocus = window.controls[at].matches(":is(a, button, input, select, summary, textarea):not(dialog > * > *)");
      // A worker's reply can move the control before the press lands, and a press on the bare page takes the focus there.
      let wasHit = Boolean(window.controls[at].options);
      window.controls[at].addEventListener("click", () => (wasHit = true), { once: true });
      window.focusWasLost = () => canHoldFocus && wasHit && document.activeElement === document.body;
      if (window.controls[at].options) window.controls[at].focus();
    }, index);
    if (target.choices) {
      await page.locator(":focus").selectOption({ index: below(target.choices) });
    } else {
      await (hasTouch ? page.touchscreen.tap(...target.at) : page.mouse.click(...target.at));
    }
    if (target.isText) {
      await page.keyboard.press("ControlOrMeta+a");
      await page.keyboard.press("Delete");
      await page.keyboard.insertText(TYPED[below(TYPED.length)]);
      await page.keyboard.press("Enter");
    }
    await inspect();
  }

  /** It goes on from the state that each press leaves, so that it meets what the press reveals. */
  async function pressEveryKind(start) {
    await goTo(start);
    await inspect();
    for (;;) {
      const kinds = await page.evaluate(listControls);
      const index = kinds.findIndex((kind) => !pressed.has(kind));
      const hasLeft = /#\/\w+/.exec(page.url())[0] !== /#\/\w+/.exec(start)[0];
      if (index >= 0 && !hasLeft) await press(index, kinds[index]);
      else if (trail.length) await goTo(start);
      else return;
    }
  }

  async function walk(start) {
    await goTo(start);
    for (let step = 0; step < WALK_LENGTH; step++) {
      const kinds = await page.evaluate(listControls);
      const different = [...new Set(kinds)];
      const kind = different[below(different.length)];
      const indices = [...kinds.keys()].filter((index) => kinds[index] === kind);
      await press(indices[below(indices.length)], kind);
    }
  }

  return { pressEveryKind, walk, pictures, pressed, faults: () => [...faults.values()] };
}

async function saveContactSheet(context, pictures, path) {
  const sheet = await context.newPage();
  await sheet.setViewportSize({ width: 2400, height: 800 });
  await sheet.setContent(pictures.map((picture) => `<img height="220" src="data:image/jpeg;base64,${picture}"> `).join(""));
  await sheet.screenshot({ path, fullPage: true });
}

test.use({ contextOptions: { reducedMotion: "reduce" }, permissions: ["clipboard-write"] });

for (const screen of SCREENS) {
  test.describe(`at a width of ${screen.viewport.width}`, () => {
    test.use(screen);

    test("no press covers a control, overprints or clips text, or loses the focus", async ({ page, context, visit }) => {
      await visit();
      const crawl = crawler(page, screen);
      for (const start of STARTS) await crawl.pressEveryKind(start);
      for (const start of STARTS) await crawl.walk(start);
      if (crawl.pictures.length) await saveContactSheet(context, crawl.pictures, test.info().outputPath("contact-sheet.png"));
      expect(crawl.faults()).toEqual([]);
      expect(crawl.pressed.size).toBeGreaterThan(100);
    });
  });
}

test("the crawl catches a rule that reaches from one component into another", async ({ page, context, visit }) => {
  await context.route("**/style.css", async (route) => {
    const css = await (await route.fetch()).text();
    await route.fulfill({ contentType: "text/css", body: css.replace(".nothing {", ".nothing, .no-quilts {") });
  });
  await visit();
  const crawl = crawler(page, SCREENS[0]);
  await crawl.pressEveryKind(STARTS[0]);
  expect(crawl.faults()).toContainEqual(expect.stringMatching(/^covered: .*, at #\/order\/2\b/));
});
