export const formatCents = (cents: number): string => (cents / 100).toFixed(2);

export function parseCents(text: string): number {
  if (!/^\d+\.\d\d$/.test(text)) throw new Error("not a price");
  return Number(text.replace(".", ""));
}
