import fs from "node:fs";
import path from "node:path";

export interface Scenario {
  /** `group/name` */
  readonly name: string;
  /** Where it is kept; a run never works in this folder. */
  readonly folder: string;
  /** The name of the scenario that this one repeats in a CommonJS package. They share their expected text. */
  readonly twinOf?: string;
}

/** What a scenario's runs.json asks for. */
interface Runs {
  readonly commonjs?: boolean;
  readonly timeZones?: readonly string[];
}

export function runsOf({ folder }: Pick<Scenario, "folder">): Runs {
  const file = path.join(folder, "runs.json");
  return fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, "utf8")) : {};
}

/** The scenario, and then its CommonJS twin if it asks for one. */
export function withTwin(scenario: Scenario): Scenario[] {
  const twin = { ...scenario, name: `${scenario.name}.commonjs`, twinOf: scenario.name };
  return runsOf(scenario).commonjs ? [scenario, twin] : [scenario];
}

export function findScenarios(root: string): Scenario[] {
  return foldersIn(root).flatMap((group) =>
    foldersIn(path.join(root, group)).map((name) => ({
      name: `${group}/${name}`,
      folder: path.join(root, group, name),
    })),
  );
}

function foldersIn(folder: string): string[] {
  return fs
    .readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => entry.name)
    .toSorted();
}

/** The words of args.txt, where quotes keep spaces; else `-c config.yaml`. */
export function commandLineOf({ folder }: Scenario): string[] {
  const argsFile = path.join(folder, "args.txt");
  if (fs.existsSync(argsFile)) {
    const words = fs.readFileSync(argsFile, "utf8").match(/(?:'[^']*'|"[^"]*"|\S)+/g) ?? [];
    return words.map((word) => word.replace(/'([^']*)'|"([^"]*)"/g, "$1$2"));
  }
  if (fs.existsSync(path.join(folder, "config.yaml"))) return ["-c", "config.yaml"];
  throw new Error("a scenario needs args.txt or config.yaml");
}
