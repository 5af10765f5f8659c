export interface Pet {
  id: bigint;
  bornAt: Date;
  status: "forSale" | "sold";
  nickname?: string;
  /** @map "@odata.etag" */
  version: string;
  owner: { displayName: string };
  animal: { species: "dog"; barkVolume: number } | { species: "cat"; lives: number };
  scores: Map<string, number>;
  extras: Record<string, never>;
}
