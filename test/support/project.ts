import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { Writable } from "node:stream";
import { runCli } from "../../src/cli/run.js";
import { discard, writeTree } from "./folders.js";
import { REPOSITORY, runNode, succeeds, TSC } from "./process.js";

/** The `paths` of a tsconfig with which a project finds the `Mapper` type without installing the package. */
export const MAPPER_PATHS = { datamapper: [path.join(REPOSITORY, "src/config/mapper.ts")] };

export type Tree = Record<string, string | object>;

/** A project outside this repository, so that neither our tsconfig nor our packages lie above it. */
export class TestProject {
  readonly folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "datamapper-project-")));

  /** `links` are symbolic links to directories, by their own path. */
  constructor(files: Tree, links: Record<string, string> = {}) {
    writeTree(this.folder, files);
    for (const [link, target] of Object.entries(links)) {
      fs.mkdirSync(path.dirname(this.path(link)), { recursive: true });
      fs.symlinkSync(this.path(target), this.path(link), "junction");
    }
  }

  path(name: string): string {
    return path.resolve(this.folder, name);
  }

  read(name: string): string {
    return fs.readFileSync(this.path(name), "utf8");
  }

  /** The modules that a file imports, other than copied built-ins. */
  importsOf(name: string): string[] {
    const all = [...this.read(name).matchAll(/ from "(.+)";$/gm)].map(([, specifier = ""]) => specifier);
    return all.filter((specifier) => !specifier.includes("datamapper-converts/"));
  }

  async attempt(commandLine: string, cwd = "."): Promise<{ status: number; output: string }> {
    let output = "";
    const stream = new Writable({
      write(chunk, _encoding, done) {
        output += chunk;
        done();
      },
    });
    const args = commandLine.split(" ").filter(Boolean);
    const status = await runCli(args, { cwd: this.path(cwd), stdout: stream, stderr: stream });
    return { status, output };
  }

  async generate(commandLine: string, cwd = "."): Promise<void> {
    const { status, output } = await this.attempt(commandLine, cwd);
    if (status !== 0) throw new Error(output);
  }

  async compile(...args: string[]): Promise<void> {
    await succeeds(runNode([TSC, ...args], this.folder));
  }

  /** The JSON that a script prints. */
  async run(script: string): Promise<unknown> {
    return JSON.parse(await succeeds(runNode([script], this.folder)));
  }

  remove(): void {
    discard(this.folder);
  }
}
