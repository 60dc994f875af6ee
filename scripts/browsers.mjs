// Finding the browsers that the tests and benchmarks drive. As a command, it prints the path of one.

import { readFileSync, realpathSync, statSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

/** Each is known by the variable that may hold its path. */
const BROWSERS = {
  CHROMIUM: {
    commands: ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"],
    macOS: ["Google Chrome.app/Contents/MacOS/Google Chrome", "Chromium.app/Contents/MacOS/Chromium"],
    windows: ["Google/Chrome/Application/chrome.exe", "Chromium/Application/chrome.exe"],
  },
  FIREFOX: {
    commands: ["firefox-esr", "firefox"],
    macOS: ["Firefox.app/Contents/MacOS/firefox"],
    windows: ["Mozilla Firefox/firefox.exe"],
  },
};

/** Anything larger is a program, and not a script that starts one. */
const LARGEST_LAUNCHER = 1 << 16;

/**
 * Ubuntu's browsers are snaps, or scripts that ask for one. A snap cannot see the tests' temporary files.
 * @param {string} path
 */
function isUsable(path) {
  try {
    const file = statSync(path);
    if (!file.isFile() || realpathSync(path).endsWith("/snap")) return false;
    return file.size > LARGEST_LAUNCHER || !readFileSync(path, "latin1").includes("/snap/bin/");
  } catch {
    return false;
  }
}

/**
 * @param {(string | undefined)[]} folders
 * @param {string[]} names
 */
const within = (folders, names) => names.flatMap((name) => folders.flatMap((folder) => (folder ? [join(folder, name)] : [])));

/**
 * @param {keyof BROWSERS} variable
 * @param {{ env: NodeJS.ProcessEnv, platform: string }} system
 * @returns {string}
 */
export function findBrowser(variable, { env, platform } = process) {
  const { commands, macOS, windows } = BROWSERS[variable];
  const places = [
    ...within((env.PATH ?? "").split(delimiter), commands),
    ...(platform === "darwin" ? within([env.HOME && join(env.HOME, "Applications"), "/Applications"], macOS) : []),
    ...(platform === "win32" ? within([env.PROGRAMFILES, env["PROGRAMFILES(X86)"], env.LOCALAPPDATA], windows) : []),
    // Where scripts/setup puts one, for a command that is not run through make.
    ...within([env.PERKINS_CACHE || join(env.XDG_CACHE_HOME || join(env.HOME ?? "", ".cache"), "perkins")], [`bin/${commands[0]}`]),
  ];
  const found = env[variable] || places.find(isUsable);
  if (!found) throw new Error(`Found none of ${commands.join(", ")} (a snap will not do). Install one, or set ${variable} to its path.`);
  return found;
}

/** @returns {import("@playwright/test").LaunchOptions} */
export function chromiumOptions() {
  return {
    executablePath: findBrowser("CHROMIUM"),
    args: ["--disable-background-networking", "--disable-component-update", "--disable-quic"],
  };
}

if (process.argv[1] && realpathSync(process.argv[1]) === fileURLToPath(import.meta.url)) {
  console.log(findBrowser(/** @type {keyof BROWSERS} */ (process.argv[2])));
}
