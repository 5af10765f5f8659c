import { capitalize, pascalCase } from "../model/words.js";

export interface MapperNames {
  readonly mapperName: string;
  readonly converterName: string;
  readonly isNamedByDefault: boolean;
}

/** Hands out names that no other mapper of the run has, and that the files which use them do not. */
export class NameGiver {
  readonly #given: Set<string> = new Set();

  /** `models` are the names of the two types, if both are plain names. `stem` describes the old function. */
  names(stem: string, models: readonly [string, string] | undefined, isTaken: (name: string) => boolean): MapperNames {
    const usual: string | undefined = models && `convert${capitalize(models[0])}To${capitalize(models[1])}`;
    const isFree = (name: string): boolean => !this.#given.has(name) && !isTaken(name);
    const isNamedByDefault: boolean = usual !== undefined && isFree(usual);
    const words: string = pascalCase(stem);
    const choices: string[] = [words, ...(models ? [models.map(capitalize).join("To")] : [])].map(
      (own) => `${own.charAt(0).toLowerCase()}${own.slice(1)}Mapper`,
    );
    return {
      mapperName: this.unique(choices.find(isFree) ?? choices[0] ?? "", isTaken),
      converterName: this.unique(
        isNamedByDefault && usual ? usual : `convert${words.replace(/^(?:Convert|Map)(?=[A-Z])/, "")}`,
        isTaken,
      ),
      isNamedByDefault,
    };
  }

  unique(wanted: string, isTaken: (name: string) => boolean): string {
    let name: string = wanted;
    for (let count: number = 2; this.#given.has(name) || isTaken(name); count++) name = wanted + count;
    this.#given.add(name);
    return name;
  }
}
