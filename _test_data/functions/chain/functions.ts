import type { Colour, Money, Weight } from "./models.js";

export const toMoney = (cents: number): Money | Error => (cents < 0 ? new Error("negative") : { cents });
export const gramsOf = async (weight: Weight): Promise<number> => weight.grams;
export const brightness = (colour: Colour): number => colour.rgb % 256;
export const hue = (colour: Colour): bigint => BigInt(colour.rgb);
export const readColour = (value: unknown): Colour => ({ rgb: Number(value) });
export const splitList = (text: string): string[] => text.split(",");
