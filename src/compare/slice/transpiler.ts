import { extname } from "node:path";
import { ts } from "../../compiler/compiler.js";
import { cached } from "../../support/collections.js";

/** The cache starts again beyond this many texts. */
const MOST_TEXTS: number = 5000;

/** Turns pieces of TypeScript into JavaScript that means what the project's own build would. */
export class Transpiler {
  readonly #options: ts.CompilerOptions;
  readonly #scripts: Map<string, string> = new Map();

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
    if (this.#scripts.size > MOST_TEXTS) this.#scripts.clear();
    const fileName: string = extname(file).endsWith("x") ? "piece.tsx" : "piece.ts";
    return cached(
      this.#scripts,
      fileName + text,
      () => ts.transpileModule(text, { fileName, compilerOptions: this.#options }).outputText,
    );
  }
}
