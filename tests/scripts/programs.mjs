import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";

/** Writes a shell script that stands in for a program, and gives its path. */
export function writeProgram(path, body = "") {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `#!/bin/sh\n${body}\n`, { mode: 0o755 });
  return path;
}

/** As Ubuntu's chromium-browser and firefox are. */
export const SNAP_STUB = '[ -x /snap/bin/chromium ] || { echo "requires the snap to be installed" >&2; exit 1; }';
