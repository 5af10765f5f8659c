import fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, parse } from "node:path";
import { ancestorsOf, slashed } from "../../support/paths.js";
import type { Formatter } from "./formatter.js";

const SIGNALS: readonly NodeJS.Signals[] = ["SIGINT", "SIGTERM", "SIGHUP"];
const PROJECT_MARKS: readonly string[] = ["package.json", ".git"];
/** A config that is code is linked, so that it runs from its real place. */
const CODE: RegExp = /\.[cm]?[jt]s$/;

/**
 * A temporary likeness of the project, where a formatter can rewrite the outputs without touching the project. Only a
 * formatter's command line applies all of its configs and ignore files, and only files on disk go through it in a batch.
 * The directories above the outputs are real, and hold links to whatever else the project has in them.
 */
export class Mirror {
  readonly #root: string = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "datamapper-format-")));

  constructor() {
    for (const signal of SIGNALS) process.prependListener(signal, this.#interrupt);
  }

  /** Makes room for the files, and surrounds them with what the formatter would find around the real ones. */
  prepare(files: readonly string[], { settings, emptyConfig }: Formatter): void {
    // These end a search that would go on into the temporary directory, where anyone can put a config.
    fs.writeFileSync(join(this.#root, emptyConfig), "{}\n");
    fs.writeFileSync(join(this.#root, ".editorconfig"), "root = true\n");

    const directories: Set<string> = new Set(files.flatMap((file) => ancestorsOf(dirname(file)).toReversed()));
    const own: Set<string> = new Set([...files, ...directories]);
    const inProject: Set<string> = new Set();
    // Nothing is written after the first link exists, except to these, so no write can lead into the project.
    for (const directory of directories) fs.mkdirSync(this.pathOf(directory), { recursive: true });
    for (const file of files) this.write(file, "");
    for (const directory of directories) {
      const names: string[] = namesIn(directory);
      const isMarked: boolean = names.some((name) => PROJECT_MARKS.includes(name) || settings.includes(name));
      if (isMarked || inProject.has(dirname(directory))) inProject.add(directory);
      for (const name of names) {
        const path: string = join(directory, name);
        if (own.has(path) || !(inProject.has(directory) || name === "node_modules")) continue;
        reflect(path, this.pathOf(path), settings.includes(name) && !CODE.test(name));
      }
    }
  }

  pathOf(path: string): string {
    const { root }: { root: string } = parse(path);
    return join(this.#root, `root${root.replace(/\W/g, "")}`, path.slice(root.length));
  }

  write(file: string, text: string): void {
    fs.writeFileSync(this.pathOf(file), text);
  }

  read(file: string): string {
    return fs.readFileSync(this.pathOf(file), "utf8");
  }

  /** Puts the project's paths in place of the mirror's in a message about the file. */
  translate(message: string, file: string): string {
    const { root }: { root: string } = parse(file);
    const top: string = join(this.pathOf(root), "/");
    return message.replaceAll(top, root).replaceAll(slashed(top), slashed(root));
  }

  remove(): void {
    for (const signal of SIGNALS) process.off(signal, this.#interrupt);
    fs.rmSync(this.#root, { recursive: true, force: true, maxRetries: 3 });
  }

  /** With another listener the process goes on, and removes the mirror as usual. */
  readonly #interrupt = (signal: NodeJS.Signals): void => {
    if (process.listenerCount(signal) > 1) return;
    this.remove();
    process.kill(process.pid, signal);
  };
}

function namesIn(directory: string): string[] {
  try {
    return fs.readdirSync(directory);
  } catch {
    // The run has yet to make it, or may only pass through it.
    return [];
  }
}

/** Settings are copied, because a formatter's search for them may not follow links. */
function reflect(path: string, place: string, isSetting: boolean): void {
  let stats: fs.Stats;
  try {
    stats = fs.statSync(path);
  } catch {
    // A broken link is of no use to the formatter either.
    return;
  }
  // Where the file system ignores case, an output may be there under another spelling.
  if (fs.existsSync(place)) return;
  if (stats.isDirectory()) fs.symlinkSync(path, place, "junction");
  // Windows lets few users link to a file.
  else if (stats.isFile() && (isSetting || process.platform === "win32")) fs.copyFileSync(path, place);
  else fs.symlinkSync(path, place);
}
