import { resolve } from "node:path";
import type { HostOptions } from "../run-place.js";
import { askWorker } from "./client.js";
import type { LintPosition } from "./protocol.js";

interface RuleOptions extends HostOptions {
  readonly warnings?: boolean;
}

interface Replacement {
  readonly range: readonly [number, number];
  readonly text: string;
}

/** The part of a rule's context that ESLint and oxlint share, and that is used here. */
interface RuleContext {
  readonly cwd: string;
  readonly filename: string;
  readonly physicalFilename: string;
  readonly options: readonly (RuleOptions | undefined)[];
  readonly sourceCode: { readonly text: string };
  report(problem: {
    readonly message: string;
    readonly loc: { readonly start: LintPosition; readonly end: LintPosition };
    readonly suggest: readonly { readonly desc: string; fix(): Replacement[] }[];
  }): void;
}

interface LintRule {
  readonly meta: object;
  create(context: RuleContext): Record<string, () => void>;
}

/** A run reads TypeScript, and a config in any of its formats. */
const MAY_BE_READ: RegExp = /\.(?:[cm]?ts|tsx)$|\bdatamapper\.config\.\w+$/;

export const CHECK_RULE: LintRule = {
  meta: {
    type: "problem",
    docs: { description: "Report datamapper's diagnostics, and converters that are out of date", recommended: true },
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        properties: { cwd: { type: "string" }, config: { type: "string" }, warnings: { type: "boolean" } },
        additionalProperties: false,
      },
    ],
  },
  create: (context: RuleContext): Record<string, () => void> => ({ Program: (): void => check(context) }),
};

function check(context: RuleContext): void {
  const { cwd, config, warnings = true }: RuleOptions = context.options[0] ?? {};
  const file: string = resolve(context.cwd, context.filename);
  // A block that a processor has cut out of another file, such as a sample in Markdown, is not part of the project.
  if (context.filename !== context.physicalFilename) return;
  if (!MAY_BE_READ.test(file) && file !== resolve(context.cwd, cwd ?? ".", config ?? ".")) return;
  const messages = askWorker({ file, text: context.sourceCode.text, root: context.cwd, cwd, config });
  for (const { message, isWarning, start, end = start, suggestions } of messages) {
    if (isWarning && !warnings) continue;
    const suggest = suggestions.map(({ title, edits }) => ({
      desc: title,
      fix: (): Replacement[] => edits.map((edit) => ({ range: [edit.start, edit.end], text: edit.text })),
    }));
    context.report({ message, loc: { start, end }, suggest });
  }
}
