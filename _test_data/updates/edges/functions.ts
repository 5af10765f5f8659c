import type { Patch } from "./models.js";

export const slugOf = (patch: Patch): string | undefined => patch.name?.toLowerCase();
