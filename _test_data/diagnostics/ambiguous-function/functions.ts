export const toHex = (value: number): string => value.toString(16);
export const toBinary = (value: number): string => value.toString(2);
