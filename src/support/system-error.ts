import util from "node:util";

/** Returns the code of a system error, such as `ENOENT`. */
export function systemCode(error: unknown): string | undefined {
  return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : undefined;
}

/** Why a file operation failed, without the absolute paths that Node puts in its messages. */
export function systemReason(error: unknown): string {
  const code: string | undefined = systemCode(error);
  if (code === "EISDIR") return "it is a directory";
  if (code === "ENOTDIR") return "a part of its path is a file, not a directory";
  // Bun 1.3 and Deno 2.4 lack this table, so the reason is taken from their message.
  for (const [name, reason] of util.getSystemErrorMap?.().values() ?? []) if (name === code) return reason;
  const message: string = error instanceof Error ? error.message : String(error);
  const worded: RegExpExecArray | null =
    /^E[A-Z]+: ([^,]+), \w/.exec(message) ?? /^(.+?) \(os error \d+\)/.exec(message);
  return worded?.[1]?.toLowerCase() ?? message;
}
