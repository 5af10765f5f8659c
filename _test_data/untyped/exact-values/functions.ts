import { Colour } from "./models.js";

export const colourOf = (text: string | undefined): Colour => new Colour(text ?? "#000", text === undefined);
export const countKeys = (data: Record<string, unknown>): number => Object.keys(data).length;
