import type { Detail, Diagnostic } from "../../model/diagnostic.js";
import type { Formatter } from "./formatter.js";

const MOST_LINES: number = 12;
const MOST_COLUMNS: number = 300;
/** Blank lines and stack frames say nothing about the cause. */
const NOISE: RegExp = /^(?:\[error\])?\s*(?:at .*:\d+:\d+\)?)?$/;
const WITHOUT: string = "leave out the formatter option";

export function notInstalled({ command, packageName }: Formatter, file: string): Diagnostic {
  const help: string = `install it with npm install --save-dev ${packageName}, or ${WITHOUT}`;
  return failure(`${command} is not installed in this file's directory or any above it`, file, help);
}

export function commandFailed({ command }: Formatter, printed: string): Diagnostic {
  const details: Detail[] = printed
    .split(/\r?\n/)
    .filter((line: string): boolean => !NOISE.test(line))
    .slice(0, MOST_LINES)
    .map((line: string, index: number): Detail => ({
      label: index === 0 ? "says" : "",
      text: line.replace(/ *━+$/, "").slice(0, MOST_COLUMNS),
    }));
  return { ...failure(`${command} failed`, undefined, `mend what ${command} reports, or ${WITHOUT}`), details };
}

export function neverSettles({ command }: Formatter, file: string, passes: number): Diagnostic {
  return failure(`${command} still changes this file after ${passes} passes`, file, ignoreIt(command));
}

export function noticeLost({ command }: Formatter, file: string): Diagnostic {
  const message: string = `${command} moves or changes the notice that marks this file as generated`;
  return failure(message, file, ignoreIt(command));
}

function ignoreIt(command: string): string {
  return `have ${command} ignore the file, or ${WITHOUT}`;
}

function failure(message: string, file: string | undefined, help: string): Diagnostic {
  return {
    code: "formatter-failed",
    severity: "error",
    message,
    place: file === undefined ? undefined : { file },
    help,
  };
}
