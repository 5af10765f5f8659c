export interface Registry {
  readonly names: ReadonlyMap<bigint, string>;
}

export function sizeText(size: number): Promise<string | undefined> {
  return Promise.resolve(size > 0 ? `${size} cm` : undefined);
}

export function ownerName(id: bigint, registry: Registry): Promise<string | undefined> {
  return Promise.resolve(registry.names.get(id));
}
