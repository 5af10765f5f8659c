/** Rejects if the process runs out of work before the promise settles. Node would otherwise exit without a word. */
export function unlessStalled<T>(work: T | PromiseLike<T>): Promise<T> {
  return new Promise<T>((resolve, reject): void => {
    const stalled = (): void => reject(new Error("its promise never settles"));
    process.once("beforeExit", stalled);
    Promise.resolve(work)
      .then(resolve, reject)
      .finally((): void => void process.off("beforeExit", stalled));
  });
}
