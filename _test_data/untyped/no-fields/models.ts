export interface Total {
  amount: number;
}

export interface Report {
  later: PromiseLike<Total>;
  totals: Iterable<Total>;
}

export interface OpenReport {
  later: Record<string, unknown>;
  totals: Record<string, unknown>;
}
