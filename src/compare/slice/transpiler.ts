import { extname } from "node:path";
import { ts } from "../../compiler/compiler.js";
import { cached } from "../../support/collections.js";

/** The cache starts again beyond this many characters. */
const MOST_CHARACTERS: number = 4_000_000;

/** Turns pieces of TypeScript into JavaScript that means what the project's own build would. */
export class Transpiler {
  readonly #options: ts.CompilerOptions;
  readonly #scripts: Map<string, string> = new Map();
  #characters: number = 0;

  constructor(project: ts.CompilerOptions) {
    const { ES2022 } = ts.ScriptTarget;
    this.#options = {
      target: ES2022,
      module: ts.ModuleKind.CommonJS,
      jsx: ts.JsxEmit.React,
      removeComments: true,
      useDefineForClassFields: project.useDefineForClassFields ?? (project.target ?? ES2022) >= ES2022,
      experimentalDecorators: project.experimentalDecorators ?? false,
      emitDecoratorMetadata: project.emitDecoratorMetadata ?? false,
    };
  }

  scriptOf(text: string, file: string): string {
    if (this.#characters > MOST_CHARACTERS) {
      this.#scripts.clear();
      this.#characters = 0;
    }
    const fileName: string = extname(file).endsWith("x") ? "piece.tsx" : "piece.ts";
    return cached(this.#scripts, fileName + text, (): string => {
      this.#characters += text.length;
      return ts.transpileModule(text, { fileName, compilerOptions: this.#options }).outputText;
    });
  }
}
