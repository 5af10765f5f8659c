// Runs around each file of a shared worker, where the source keeps every file that it has parsed.
import { afterAll, vi } from "vitest";

const HEAP_LIMIT = 500 * 2 ** 20;

afterAll(() => {
  if (process.memoryUsage().heapUsed > HEAP_LIMIT) vi.resetModules();
});
