// A user's project outside the checkout, with the packed package installed in it.

import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, realpathSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

/** Gives the project's folder, which has a space in its name. */
export function installPackage() {
  const project = realpathSync(mkdtempSync(join(tmpdir(), "perkins user-")));
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  const tarball = resolve("pkg", readdirSync("pkg").find((name) => name.endsWith(".tgz")));
  execFileSync("npm", ["install", "--offline", "--no-audit", "--no-fund", tarball], { cwd: project });
  return project;
}
