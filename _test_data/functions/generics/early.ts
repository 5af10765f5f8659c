import type { Cat, Dog, Fish } from "./models.js";

export const catToText = (cat: Cat): string => `cat with ${cat.lives}`;
export const describe = (dog: Dog): string => `early dog with ${dog.tricks}`;
export const fishToText = (fish: Fish): string => `fish with ${fish.fins}`;
export const maybeFishToText = (fish: Fish | null): string => (fish === null ? "no fish" : "some fish");
