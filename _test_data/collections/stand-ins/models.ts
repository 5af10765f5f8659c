export interface Board {
  tags: Set<string>;
  list: readonly number[];
  byDay: ReadonlyMap<string, Set<number>>;
  groups: Record<string, Set<string>>;
  cards: Set<{ title: string }>;
  either: Set<string> | Map<string, number>;
}
