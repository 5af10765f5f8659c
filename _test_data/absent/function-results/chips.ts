import type { Tag } from "./models.js";

export const textTag = (text: string): Tag | null => (text === "" ? null : { label: text });
export const numberTag = (code: number): Tag | null => (code === 0 ? null : { label: `#${code}` });
