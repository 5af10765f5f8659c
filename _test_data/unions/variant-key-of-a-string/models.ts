export interface Cable {
  size: string | { length: number } | string[];
}

export interface CableDto {
  size: string | { length: bigint } | string[];
}
