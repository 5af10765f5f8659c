import { dirname } from "node:path";
import { findConfigFile } from "../../config/file.js";
import { crashDiagnostic } from "../../model/diagnostic.js";
import { cached, firstOf } from "../../support/collections.js";
import { ancestorsOf, manifestAbove, slashed } from "../../support/paths.js";
import { type RunPlace, runPlaceOf } from "../run-place.js";
import { lintMessages } from "./messages.js";
import type { LintMessage, LintRequest } from "./protocol.js";
import { LintSession } from "./session.js";

const sessions: Map<string, LintSession> = new Map();

/** Returns what to report in one file. It never throws. */
export async function lintFile(request: LintRequest): Promise<LintMessage[]> {
  const [file, text]: [string, string] = [slashed(request.file), request.text];
  try {
    const place: RunPlace = placeFor(request);
    const session: LintSession = cached(sessions, JSON.stringify(place), () => new LintSession(place));
    return await lintMessages(await session.diagnosticsIn(file, text), file, text, place.cwd);
  } catch (error: unknown) {
    return lintMessages([crashDiagnostic(error)], file, text, request.root);
  }
}

/** Without options, the run is that of the nearest config, else of the file's package, else of the linter's directory. */
function placeFor(request: LintRequest): RunPlace {
  const { file, root, cwd, config }: LintRequest = request;
  if (cwd !== undefined || config !== undefined) return runPlaceOf(request, root);
  const marker: string | undefined =
    firstOf(ancestorsOf(dirname(file)), (directory) => findConfigFile(directory, (): void => {})) ??
    manifestAbove(file);
  return runPlaceOf({}, marker === undefined ? root : dirname(marker));
}
