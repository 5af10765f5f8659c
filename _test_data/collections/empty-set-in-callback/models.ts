export interface Upload {
  groups: unknown;
  scores: unknown;
}

export interface Survey {
  groups: Set<string>[];
  scores: Map<string, number>[];
}
