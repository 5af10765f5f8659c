import type { Badge } from "./models.js";

export function printBadge(name: string): Badge {
  return { label: `[${name}]`, issued: 1 };
}
