export class Lazy {
  constructor(private readonly loaded: boolean) {}
  get size(): number {
    if (!this.loaded) throw new Error("not loaded");
    return 1;
  }
  getName(): string | null {
    return this.loaded ? null : "none";
  }
}
export interface View {
  size: string;
  name?: string;
}
