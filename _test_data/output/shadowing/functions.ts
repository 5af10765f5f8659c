import type { Record } from "./models.js";
export const field = async (n: string): Promise<Record> => ({ n });
const from = (at: Date): string => String(at.getTime());
export { from };
