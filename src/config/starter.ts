import { existsSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import type { Report } from "../model/diagnostic.js";
import { findUp, slashed } from "../support/paths.js";
import { systemReason } from "../support/system-error.js";
import { CONFIG_NAMES } from "./file.js";

const SCHEMA: string = "node_modules/datamapper/schema.json";

const KEEP: string = "\n  on-null: keep # without strictNullChecks any value can be null, and then stays null";

const starter = (
  isLoose: boolean,
): string => `# Run \`npx datamapper\` to generate, and \`npx datamapper --check\` in CI.
# Paths are relative to this file.

# Where to look for models that declare their own mappings, like this one:
#   /** @datamapper --to OrderDto --inverse */
#   export interface Order { ... }
scan: [.]

# Or list mappings here, one entry each.
# options:
#   - from: { name: User, source: ./src }
#     to: { name: UserDto, source: ./src }
#     destination: ./src/user.gen.ts
#     inverse: true # also UserDto -> User

# Options for every mapping.
defaults:
  guesses: error # a choice that only the types suggest must be confirmed${isLoose ? KEEP : ""}
  stale-guard: true # tsc fails if a target has gained a field since the last run
  # recursive: true # also convert nested models
  # with-slice: true # also convert arrays

# Files with your own conversions, each used wherever its types fit.
# conversion-functions: [./src/conversions.ts]
`;

/** Writes a first config and returns its path, unless the directory has a config of any kind. */
export function writeStarter(directory: string, isLoose: boolean, report: Report): string | undefined {
  const existing: string | undefined = CONFIG_NAMES.find((name: string): boolean => existsSync(join(directory, name)));
  const file: string = join(directory, existing ?? "datamapper.config.yaml");
  if (existing !== undefined) {
    const help: string = "edit it, or delete it to start again";
    report({ code: "not-generated", severity: "error", message: "a config is here already", place: { file }, help });
    return undefined;
  }
  // In a workspace the package may be installed further up.
  const schema: string = slashed(relative(directory, findUp(directory, SCHEMA) ?? join(directory, SCHEMA)));
  try {
    const pointer: string = `# yaml-language-server: $schema=${schema.startsWith(".") ? "" : "./"}${schema}`;
    writeFileSync(file, `${pointer}\n\n${starter(isLoose)}`, { flag: "wx" });
    return file;
  } catch (error: unknown) {
    const message: string = `cannot write the config: ${systemReason(error)}`;
    const help: string = "run init in a directory that you can write to";
    report({ code: "write-failed", severity: "error", message, place: { file }, help });
    return undefined;
  }
}
