export interface Row {
  parent: string;
}

export class Entry {
  #parent = "";

  /** @map parent */
  get __proto__(): string {
    return this.#parent;
  }
  set __proto__(parent: string) {
    this.#parent = parent;
  }
  describe(): string {
    return `child of ${this.#parent}`;
  }
}
