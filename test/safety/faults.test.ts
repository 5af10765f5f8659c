import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, it } from "vitest";
import { HEADER } from "../../src/model/output.js";
import { project } from "../cli/project.js";
import { readTree } from "../support/folders.js";
import { REPOSITORY, runNode } from "../support/process.js";

const WRITER = pathToFileURL(path.join(REPOSITORY, "dist/esm/src/write/write-files.js"));
const OLD = `${HEADER}\nold\n`;
const text = (letter: string) => `${HEADER}\n${letter.repeat(50_000)}`;

/** Node's arguments for a process that writes a.ts and lib/b.ts, and prints its diagnostics. It needs no compiler. */
function writer(before = "", contents = '["n"]'): string[] {
  const script = `
    import fs from "node:fs";
    import { resolve } from "node:path";
    import { writeFiles } from "${WRITER}";
    ${before}
    for (const letter of ${contents}) {
      const content = ${JSON.stringify(`${HEADER}\n`)} + letter.repeat(50_000);
      const files = ["a.ts", "lib/b.ts"].map((name) => ({ path: resolve(name), content, kind: "converters" }));
      for (const { code, message } of writeFiles(files).diagnostics) console.log(code, message);
    }`;
  return ["--input-type=module", "-e", script];
}

const write = (cwd: string, before?: string) => spawnSync(process.execPath, writer(before), { cwd, encoding: "utf8" });
const contents = (folder: string) => Object.fromEntries([...readTree(folder)].map(([name, is]) => [name, `${is}`]));
const oldFiles = { "a.ts": OLD, "lib/b.ts": OLD };
const newFiles = { "a.ts": text("n"), "lib/b.ts": text("n") };

describe.skipIf(process.platform === "win32")("a real process", () => {
  it.each([
    ["lib", 0o555],
    ["lib/b.ts", 0o444],
  ])("that may not write %s changes nothing", (name, mode) => {
    const folder = project(oldFiles);
    for (const own of [".", "a.ts", "lib", "lib/b.ts"]) fs.chmodSync(path.join(folder, own), 0o777);
    fs.chmodSync(path.join(folder, name), mode);
    // Root may write anything.
    const asUser = "if (process.getuid() === 0) process.setuid(65534);";
    const { stdout } = write(folder, asUser);
    fs.chmodSync(path.join(folder, name), 0o777);
    expect([stdout, contents(folder)]).toEqual(["write-failed cannot write this file: permission denied\n", oldFiles]);
    expect([write(folder, asUser).stdout, contents(folder)]).toEqual(["", newFiles]);
  });

  // A limit on the size of files cuts a write short as a full disk does, and needs no privileges.
  it("that runs out of room changes nothing", () => {
    const folder = project({ "a.ts": OLD });
    const args = ["-c", 'ulimit -f 8 && exec "$0" "$@"', process.execPath, ...writer()];
    expect(spawnSync("sh", args, { cwd: folder, encoding: "utf8" }).stdout).toMatch(/^write-failed .*too large/);
    expect([fs.readdirSync(folder), contents(folder)]).toEqual([["a.ts"], { "a.ts": OLD }]);
    expect([write(folder).stdout, contents(folder)]).toEqual(["", newFiles]);
  });

  it.each([
    ["halfway through a file", "writeFileSync", "real(first, second.slice(0, 1000));", oldFiles],
    ["between two renames", "renameSync", "", { ...oldFiles, "a.ts": text("n") }],
  ])("that is killed %s leaves whole files", (_when, method, lastAct, left) => {
    const folder = project(oldFiles);
    const dying = `
      const real = fs.${method};
      let calls = 0;
      fs.${method} = (first, second, third) => {
        if (++calls < 2) return real(first, second, third);
        ${lastAct}
        process.kill(process.pid, "SIGKILL");
      };`;
    expect(write(folder, dying).signal).toBe("SIGKILL");
    expect(contents(folder)).toMatchObject(left);
    const anHourLater = "const now = Date.now() + 3_600_000; Date.now = () => now;";
    expect([write(folder, anHourLater).stdout, contents(folder)]).toEqual(["", newFiles]);
  });

  it("writes beside others, and none fails or leaves anything", async () => {
    const folder = project();
    const runs = ["ab", "cd", "ef"].map((letters) => runNode(writer("", `"${letters}".repeat(100)`), folder));
    expect((await Promise.all(runs)).map(({ output }) => output)).toEqual(["", "", ""]);
    const whole = expect.toBeOneOf([..."bdf"].map(text));
    expect(contents(folder)).toEqual({ "a.ts": whole, "lib/b.ts": whole });
  });
});
