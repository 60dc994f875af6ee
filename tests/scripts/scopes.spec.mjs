import { expect, test } from "@playwright/test";
import { clashes, sources } from "../../scripts/scopes.mjs";
import { styleSheet } from "../../scripts/styles.mjs";

test("a class of one component is refused to another, unless it is shared on purpose", () => {
  const withPage = (source) => clashes(styleSheet(), sources().set("app/pages/browse/new.rs", source));
  expect(withPage('<div class="row hint browse-list">')).toEqual([]);
  for (const source of ["<div class:nothing=is_empty>", '<p class="row tooltip">', '<p class="labels">']) {
    expect(withPage(source), source).toEqual([expect.stringContaining("app/pages/browse")]);
  }
});
