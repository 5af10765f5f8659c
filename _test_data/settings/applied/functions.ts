export const shout = (text: string): string => text.toUpperCase();

export const lengths = <T extends string>(text: T): number[] => [text.length];
export const lengthsOrNone = <U extends string>(text: U | null): number[] => (text === null ? [] : [text.length]);
export const lengthsOrNull = <U extends string>(text: U | null): number[] | null => (text === null ? null : [-1]);
