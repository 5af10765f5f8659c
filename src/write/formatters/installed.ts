import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { findUp } from "../../support/paths.js";
import { decodeText } from "../../support/text-file.js";
import type { Formatter } from "./formatter.js";

/** The formatter's script, as installed in or above the directory. `require` would also find a global one. */
export function installedScript({ packageName, command }: Formatter, directory: string): string | undefined {
  const manifest: string | undefined = findUp(directory, join("node_modules", packageName, "package.json"));
  if (manifest === undefined) return undefined;
  const { bin }: { bin?: string | Record<string, string> } = JSON.parse(decodeText(readFileSync(manifest)));
  const script: string | undefined = typeof bin === "string" ? bin : bin?.[command];
  return script === undefined ? undefined : join(dirname(manifest), script);
}
