import { dirname, relative, resolve } from "node:path";
import { STDOUT } from "../model/config.js";
import type { Report } from "../model/diagnostic.js";
import type { OutputFile } from "../model/output.js";
import { listWords } from "../model/words.js";
import { groupBy } from "../support/collections.js";
import { followLinksPastFiles } from "../support/links.js";
import { ancestorsOf, slashed } from "../support/paths.js";

/** Reports each path that a plug-in's file and another output both need, and returns the files concerned. */
export function reportClashes(files: readonly OutputFile[], directory: string, report: Report): Set<OutputFile> {
  const clashing: Set<OutputFile> = new Set();
  const clash = (rivals: readonly OutputFile[], message: string, help: string): void => {
    const [first] = rivals;
    if (first === undefined || rivals.every(({ kind }) => kind !== "plugin")) return;
    for (const rival of rivals) clashing.add(rival);
    report({ code: "name-clash", severity: "error", message, place: { file: first.path }, help });
  };
  const byPath: Map<string, OutputFile[]> = groupBy(
    files.filter(({ path }) => path !== STDOUT),
    locationOf,
  );
  for (const [path, sharing] of byPath) {
    if (sharing.length > 1)
      clash(
        sharing,
        `${sharing.length} outputs would go to this file, from ${writersOf(sharing)}`,
        "give each a path of its own",
      );
    const inner: string = slashed(relative(directory, sharing[0]?.path ?? path));
    for (const above of ancestorsOf(dirname(path)).map((ancestor) => byPath.get(ancestor))) {
      if (above === undefined) continue;
      clash(
        [...above, ...sharing],
        `this path would be a file from ${writersOf(above)}, and also the directory of ${inner} from ${writersOf(sharing)}`,
        "give the file or the directory another name",
      );
    }
  }
  return clashing;
}

/** A path that cannot be followed is reported when it is written. */
function locationOf({ path }: OutputFile): string {
  try {
    return followLinksPastFiles(path);
  } catch {
    return resolve(path);
  }
}

function writersOf(files: readonly OutputFile[]): string {
  const writers: string[] = files.map(({ kind, plugins }) =>
    kind === "plugin" ? `the plug-in ${plugins?.join()}` : "datamapper itself",
  );
  return listWords([...new Set(writers)], "and");
}
