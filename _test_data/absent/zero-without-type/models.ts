export interface Settings {
  tags: ReadonlySet<string>;
  limits: Record<number, [bigint?]>;
}
