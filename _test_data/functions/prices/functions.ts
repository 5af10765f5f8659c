export interface Directory {
  nameOf(id: number): Promise<string | undefined>;
}

export function formatCents(cents: number): string {
  return (cents / 100).toFixed(2);
}

export async function sellerName(seller: { id: number }, directory: Directory): Promise<string | Error> {
  return (await directory.nameOf(seller.id)) ?? new Error("unknown seller");
}
