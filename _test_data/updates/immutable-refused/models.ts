export class Token {
  constructor(
    readonly scope: string,
    private readonly secret: string,
  ) {}
  matches(text: string): boolean {
    return text === this.secret;
  }
}
export class Stamp {
  readonly at: number = Date.now();
}
export class Ledger {
  #entries: number[] = [];
  constructor(readonly owner: string) {}
  add(entry: number): void {
    this.#entries.push(entry);
  }
}
export class Angle {
  private constructor(readonly size: number) {}
  static degrees(size: number): Angle {
    return new Angle(size);
  }
  static turns(size: number): Angle {
    return new Angle(size * 360);
  }
}
export interface Session {
  token: Token;
  stamp: Stamp;
  ledger: Ledger;
  angle: Angle;
}
export interface SessionEdit {
  token?: { scope?: string };
  stamp?: { at?: number };
  ledger?: { owner?: string };
  angle?: { size?: number };
}
