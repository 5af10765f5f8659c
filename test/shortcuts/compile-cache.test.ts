import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, it } from "vitest";
import { project } from "../cli/project.js";
import { REPOSITORY } from "../support/process.js";

const CLI = path.join(REPOSITORY, "dist/esm/src/cli/main.js");
const hasOwnCache = process.versions.node.startsWith("20.") && process.platform !== "win32";

it.runIf(hasOwnCache)(
  "reuses compiled code, replaces it when damaged, and shuns a directory that is not private",
  () => {
    const cwd = project({
      "tsconfig.json": { compilerOptions: { strict: true, lib: ["es5"], types: [] } },
      "models.ts": "export interface A { id: number }\nexport interface B { id: number }\n",
    });
    const env = { ...process.env, TMPDIR: project({}), NODE_DISABLE_COMPILE_CACHE: "" };
    const directory = path.join(env.TMPDIR, `datamapper-compile-cache-${process.getuid!()}`);
    const files = () => fs.readdirSync(directory).map((name) => path.join(directory, name));
    /** Returns the inode of each file, which changes when the file is written again. */
    const run = () => {
      const args = [CLI, "--from", "A", "--to", "B", "-d", "-"];
      expect(spawnSync(process.execPath, args, { cwd, env, encoding: "utf8" })).toMatchObject({
        status: 0,
        stdout: expect.stringContaining("convertAToB"),
        stderr: "Printed the code; wrote no files.\n",
      });
      return files().map((file) => fs.statSync(file).ino);
    };
    const damage = (file: string) => fs.writeFileSync(file, fs.readFileSync(file).fill(0xff, 200, 20_000));

    const first = run();
    expect([directory, ...files()].map((file) => fs.statSync(file).mode & 0o777)).toEqual([0o700, 0o600, 0o600]);

    damage(files()[0]!);
    fs.truncateSync(files()[1]!, 5);
    const second = run();
    expect(second.map((inode, index) => inode === first[index])).toEqual([false, false]);
    expect(run()).toEqual(second);

    damage(files()[0]!);
    fs.chmodSync(directory, 0o755);
    expect(run()).toEqual(second);
  },
);
