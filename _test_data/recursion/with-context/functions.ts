import type { Html } from "./models.js";
export async function render(text: string, context: { tag: string }): Promise<Html> {
  if (text === "") throw new Error("no text");
  return { html: `<${context.tag}>${text}` };
}
