import type { Pet, Tag } from "./models.js";

export const firstPet = (pets: Pet[]): Pet | null => pets[0] ?? null;
export const firstNumber = (numbers: number[]): number | undefined => numbers[0];
export const firstText = (texts: string[]): Promise<string | null> => Promise.resolve(texts[0] ?? null);
export const tagOf = (pet: Pet): Tag => ({ label: pet.name });
export const labelOrNone = (pet: Pet | null): string => pet?.name ?? "none";
