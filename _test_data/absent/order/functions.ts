export const describe = (text: string | null | undefined): string => `<${text}>`;
export const shout = (text: string): string => text.toUpperCase();
