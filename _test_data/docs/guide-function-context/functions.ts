export interface Directory {
  nameOf(id: number): Promise<string>;
}

export function sellerName(seller: { id: number }, directory: Directory): Promise<string> {
  return directory.nameOf(seller.id);
}
