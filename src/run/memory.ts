import { deserialize, serialize } from "node:v8";
import { digestOf } from "../cache/recorder.js";
import type { Mapping, RunConfig, Source } from "../model/config.js";
import type { Dependencies } from "../model/dependencies.js";
import type { Diagnostic } from "../model/diagnostic.js";
import type { OutputFile } from "../model/output.js";
import type { ScanRecord } from "../scan/reads.js";
import type { Rendered } from "./render.js";

/** What the next build needs of this one, so as to repeat only a part of it. */
export interface BuildMemory {
  readonly dependencies: Dependencies;
  readonly fingerprint: Fingerprint;
  readonly rendered: readonly Rendered[];
  readonly diagnostics: readonly Diagnostic[];
  readonly files: readonly OutputFile[];
  readonly scan?: ScanRecord | undefined;
}

/** Tells how two configs differ. */
export interface Fingerprint {
  /** It stands for the run's settings, and for all of each mapping that decides which files are read and written. */
  readonly layout: string;
  readonly mappings: readonly string[];
}

export function fingerprintOf({ mappings, ...settings }: RunConfig): Fingerprint {
  // Places are left out, since every edit moves those below it.
  const pathsOf = (sources: readonly Source[]): string[][] => sources.map(({ text, base }) => [text, base]);
  const layoutOf = ({ destination, declaration, from, others, to, functions }: Mapping): unknown[] => [
    destination,
    declaration?.file ?? [from, to, ...others].map(({ name, sources }) => [name, pathsOf(sources)]),
    pathsOf(functions),
  ];
  return {
    layout: digestOf(JSON.stringify([settings, mappings.map(layoutOf)])),
    mappings: mappings.map((mapping) => digestOf(JSON.stringify(mapping))),
  };
}

/** The files are left out, since the cache holds them anyway. JSON would lose the undefined keys of a scan's drafts. */
export function packMemory(memory: BuildMemory | undefined): string | undefined {
  return memory && serialize({ ...memory, files: [] }).toString("base64");
}

export function unpackMemory(packed: string, files: readonly OutputFile[]): BuildMemory {
  return { ...deserialize(Buffer.from(packed, "base64")), files };
}
