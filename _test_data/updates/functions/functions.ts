import type { Draft, Edit } from "./models.js";

export async function findAuthor(id: number, context: { names: string[] }): Promise<string> {
  const name = context.names[id];
  if (name === undefined) throw new Error("no such author");
  return name;
}

export const orUntitled = (title: string | null | undefined): string => title ?? "untitled";

export function checkDraft(draft: Draft, _edit: Edit): void {
  draft.revision++;
}
