import type picocolors from "picocolors";
import { publicPath } from "../model/report.js";
import { quote } from "../model/type-ref.js";
import { CONTROLS } from "../model/words.js";

export type Colours = ReturnType<typeof picocolors.createColors>;

export function wantsColour(isTerminal: boolean | undefined, env: NodeJS.ProcessEnv): boolean {
  return isTerminal === true && !env["NO_COLOR"] && env["TERM"] !== "dumb";
}

export function displayPath(path: string, cwd: string): string {
  return printable(publicPath(path, cwd));
}

/** Escapes control characters, so that text from a user's files cannot break a line or steer the terminal. */
export function printable(text: string): string {
  return text.replace(CONTROLS, (character: string): string => quote(character).slice(1, -1));
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
