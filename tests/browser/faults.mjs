// What is wrong with a page, whichever it is. These functions run in the browser, so each stands alone.

/** Describes each piece of text that overlaps another, is cut off, or is too small. */
export function illegible() {
  const faults = [];
  const pieces = [];
  const styles = new Map();
  const styleOf = (element) => styles.get(element) ?? styles.set(element, getComputedStyle(element)).get(element);
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const element = walker.currentNode.parentElement;
    const text = walker.currentNode.data.trim();
    if (!text || element.closest("select, title, textarea, .tooltips > :not(.lit)") || !element.checkVisibility({ visibilityProperty: true })) continue;
    const ancestors = [];
    for (let above = element; above !== document.body; above = above.parentElement) ancestors.push([above, styleOf(above)]);
    // Text for screen readers alone is clipped on purpose.
    if (ancestors.some(([, style]) => style.clipPath !== "none")) continue;
    const range = document.createRange();
    range.selectNode(walker.currentNode);
    const size = parseFloat(ancestors[0][1].fontSize);
    if (element.closest(".in-play dd, .piece") && !element.closest("sub") && size < 12) faults.push(`too small: ${text}`);
    // What floats over the page has a ground of its own.
    const floats = ([above, style]) => ["fixed", "sticky"].includes(style.position) || above.matches(".floating > div, .tooltips, .show-whole");
    const layer = ancestors.find(floats)?.[0];
    const scrolls = ([above, style]) => ["auto", "scroll"].includes(style.overflowY) || above.matches(".zoomed, .gallery-window");
    const holds = ([above, style]) => above.matches("button, .algebra") || ["hidden", "clip"].includes(style.overflowX);
    const [windows, holders] = [scrolls, holds].map((test) => ancestors.filter(test).map(([above]) => above.getBoundingClientRect()));
    for (const { left, right, top, height } of range.getClientRects()) {
      // A line's box is taller than its letters.
      const box = { left, right, top: top + 0.25 * height, bottom: top + 0.8 * height };
      const outside = (frame) => box.left < frame.left - 1 || box.right > frame.right + 1 || box.top < frame.top - 2 || box.bottom > frame.bottom + 2;
      if (windows.some(outside)) continue;
      if (holders.some(outside) || box.left < -1) faults.push(`cut off: ${text}, in ${element.parentElement.classList[0]}`);
      pieces.push({ text, box, layer, formula: element.closest(".maths") });
    }
  }
  for (const [index, a] of pieces.entries()) {
    for (const b of pieces.slice(0, index)) {
      const across = Math.min(a.box.right, b.box.right) - Math.max(a.box.left, b.box.left);
      const down = Math.min(a.box.bottom, b.box.bottom) - Math.max(a.box.top, b.box.top);
      if (across > 1 && down > 1 && a.layer === b.layer && !(a.formula && a.formula === b.formula)) faults.push(`overlap: ${a.text} | ${b.text}`);
    }
  }
  if (document.documentElement.scrollWidth > document.documentElement.clientWidth) faults.push("the page scrolls sideways");
  return faults;
}

/** Describes each control in view that a press would not reach. */
export function covered() {
  const controls = (document.querySelector("dialog[open]") ?? document).querySelectorAll("a[href], button, input, select, summary, textarea");
  return [...controls].flatMap((control) => {
    const box = control.getClientRects()[0];
    const style = getComputedStyle(control);
    if (!box?.width || !control.checkVisibility({ visibilityProperty: true }) || style.pointerEvents === "none") return [];
    const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
    for (let above = control.parentElement; above; above = above.parentElement) {
      const { left, right, top, bottom } = above.getBoundingClientRect();
      if (getComputedStyle(above).overflowY === "auto" && (x < left || x > right || y < top || y > bottom)) return [];
    }
    const hit = document.elementFromPoint(x, y);
    // The squares of an export's preview may be too small to press.
    if (!hit || control.contains(hit) || hit.matches(".hotspot") && control.matches(".hotspot") || hit.closest(".floating > div")) return [];
    for (let above = hit; above; above = above.parentElement) {
      if (scrollY > 0 && getComputedStyle(above).position === "sticky") return [];
    }
    return [`covered: ${control.ariaLabel ?? control.textContent}, by ${hit.tagName}.${hit.getAttribute("class")}`];
  });
}
