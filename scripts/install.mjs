// Usage: node scripts/install.mjs FOLDER...
// Installs each package folder from its lockfile, unless what is installed already matches it.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

/** @typedef {{ version?: string, optional?: boolean, link?: boolean }} LockEntry */

/** @type {(file: string) => { version?: string, packages?: Record<string, LockEntry> }} */
const readJson = (file) => JSON.parse(fs.readFileSync(file, "utf8"));

/** @type {(folder: string) => boolean} */
const isInstalled = (folder) =>
  Object.entries(readJson(path.join(folder, "package-lock.json")).packages ?? {}).every(([location, locked]) => {
    if (!location.startsWith("node_modules/")) return true;
    const manifest = path.join(folder, location, "package.json");
    // Optional packages are mostly binaries for other platforms.
    if (!fs.existsSync(manifest)) return locked.optional === true;
    return locked.link === true || readJson(manifest).version === locked.version;
  });

for (const folder of process.argv.slice(2)) {
  if (isInstalled(folder)) continue;
  // A shell finds npm.cmd on Windows. Without --ignore-scripts, `prepare` would build a second time.
  const command = "npm ci --include=dev --ignore-scripts --no-audit --no-fund";
  const { status } = spawnSync(command, { cwd: folder, stdio: "inherit", shell: true });
  if (status !== 0) process.exit(status ?? 1);
}
