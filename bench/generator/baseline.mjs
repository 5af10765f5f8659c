import { execFileSync, execSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** The first release, unless BASELINE names another commit. */
export const BASELINE = process.env.BASELINE ?? "8875a10";

/** Builds that commit once, and returns its command. @type {() => string} */
export const baselineCommand = () => {
  const commit = execFileSync("git", ["rev-parse", BASELINE], { cwd: ROOT, encoding: "utf8" }).trim();
  const folder = path.join(ROOT, ".tmp", `baseline-${commit}`);
  const command = path.join(folder, "dist/esm/src/cli/main.js");
  if (fs.existsSync(command)) return command;
  fs.mkdirSync(folder, { recursive: true });
  execFileSync("git", ["archive", "--output", path.join(folder, "source.tar"), commit], { cwd: ROOT });
  execSync("tar -xf source.tar && npm run setup", { cwd: folder, stdio: "inherit" });
  return command;
};
