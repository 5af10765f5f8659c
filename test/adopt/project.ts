import fs from "node:fs";
import type { Comparison } from "../../src/model/comparison.js";
import { readTree } from "../support/folders.js";
import { REPOSITORY } from "../support/process.js";
import { TestProject, type Tree } from "../support/project.js";
import { STRICT_OPTIONS } from "../support/strict-options.js";

export interface Report {
  readonly status: number;
  readonly comparisons: Comparison[];
  readonly files: { path: string; status: string; diff: string }[];
  readonly diagnostics: { code: string }[];
  readonly unusedProfiles: unknown[];
}

export function tsconfigWith(options: object = {}): object {
  return { compilerOptions: { ...STRICT_OPTIONS, rootDir: "src", outDir: "out", ...options }, include: ["src"] };
}

/** A project that has datamapper installed, and is strict unless its files say otherwise. */
export class AdoptingProject extends TestProject {
  constructor(files: Tree, links: Record<string, string> = {}) {
    const usual = { "package.json": { type: "module" }, "tsconfig.json": tsconfigWith() };
    super({ ...usual, ...files }, { "node_modules/datamapper": REPOSITORY, ...links });
  }

  async adopt(words = ""): Promise<Report> {
    const { status, output } = await this.attempt(`adopt ${words} --json`);
    return { status, ...JSON.parse(output) };
  }

  /** The text of each file, other than packages and compiled code. */
  texts(): Record<string, string> {
    const entries = fs.readdirSync(this.folder, { withFileTypes: true });
    const texts = entries
      .filter(({ name }) => name !== "node_modules" && name !== "out")
      .flatMap((entry) =>
        entry.isFile()
          ? [[entry.name, this.read(entry.name)]]
          : [...readTree(this.path(entry.name))].map(([name, bytes]) => [`${entry.name}/${name}`, String(bytes)]),
      );
    return Object.fromEntries(texts);
  }
}

/** The reason for each mapper that is not adopted. */
export function reasonsIn({ comparisons }: Report): Record<string, string | undefined> {
  return Object.fromEntries(comparisons.filter(({ status }) => status !== "same").map((one) => [one.name, one.reason]));
}

export function adoptedIn({ comparisons }: Report): string[] {
  return comparisons.filter(({ status }) => status === "same").map(({ name }) => name);
}

/** The diff of the files that are written by hand. */
export function diffIn({ files }: Report): string {
  return files.flatMap(({ path, diff }) => (/\.gen\.ts$|datamapper-converts/.test(path) ? [] : diff)).join("");
}
