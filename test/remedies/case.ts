import type { Tool } from "../support/tools.js";

/** What shows that a converter is right. A remedy takes from its case whatever it does not say itself. */
export interface Check {
  /** JavaScript that sees the exports of the models and of the output; `convert` is the output's first export. */
  readonly run?: string;
  readonly gives?: unknown;
  /** In place of `gives`: a part of the message that `run` has to throw. */
  readonly throws?: string;
  /** The generated file, if it is not out.ts. */
  readonly output?: string;
}

/** What a user changes who does as the help says. */
export interface Remedy extends Check {
  /** The words of the help that offer it. */
  readonly offer: string;
  /** Replacements. Each key has to occur exactly once in the command line and the files together. */
  readonly edit?: Readonly<Record<string, string>>;
  /** Added to the command line. */
  readonly flags?: string;
  /** Added to functions.ts. */
  readonly functions?: string;
  /** The code of a warning that the remedy leads to, and that has cases of its own. */
  readonly leaves?: string;
  /** A package to install. */
  readonly installs?: Tool;
  /** Files to write, or with `null` to delete. */
  readonly files?: Readonly<Record<string, string | null>>;
}

export interface Case extends Check {
  readonly code: string;
  readonly about: string;
  /** models.ts. */
  readonly models: string;
  /** functions.ts, which imports every model and is a `--cf` source of every mapping. */
  readonly functions?: string;
  readonly files?: Readonly<Record<string, string>>;
  /** A package that the project has. */
  readonly installed?: Tool;
  /** A file that is saved as Latin-1, unless a remedy lists it in `files`. */
  readonly latin1?: string;
  /** Added to `--from A --to B -d out.ts`. */
  readonly flags?: string;
  /** In place of that command line: YAML for the config's `options`, whose destination is out.ts by default. */
  readonly mappings?: readonly string[];
  /** In place of either: the whole command line. */
  readonly command?: string;
  readonly remedies: readonly Remedy[];
}
