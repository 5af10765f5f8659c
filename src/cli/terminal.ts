interface Stream {
  write(text: string): unknown;
}

/** All that a run uses of its process. */
export interface Terminal {
  readonly cwd: string;
  readonly stdout: Stream;
  readonly stderr: Stream;
  /** Whether stderr may be coloured. */
  readonly colour?: boolean;
  readonly stdoutColour?: boolean;
  /** Whether a line on stderr can be erased. */
  readonly isLive?: boolean;
  /** It is called when the compiler has been loaded and its work is about to start. */
  readonly beforeBuild?: (mappings: number) => void;
  /** Takes over Ctrl-C. A function, so that a run that does not ask is still ended by it at once. */
  readonly interruption?: () => AbortSignal;
}

const ERASE_LINE: string = "\r\u001b[K";

/** Lets `work` show what it is busy with, on one line that is gone afterwards. */
export async function withProgress<T>(
  { stderr, isLive }: Terminal,
  work: (progress: (stage: string) => void) => Promise<T>,
): Promise<T> {
  if (!isLive) return work((): void => {});
  try {
    return await work((stage: string): void => void stderr.write(`${ERASE_LINE}${stage}...`));
  } finally {
    stderr.write(ERASE_LINE);
  }
}
