export class Bean {
  #name = "";
  #age = 0;
  #mode = "plain";
  #home: { city: string; zip: string } | null = null;
  getName(): string {
    return this.#name;
  }
  setName(name: string): this {
    this.#name = name;
    return this;
  }
  getAge(): number {
    return this.#age;
  }
  setAge(age: number): void {
    if (age < 0) throw new RangeError("too young");
    this.#age = age;
  }
  getHome(): { city: string; zip: string } | null {
    return this.#home;
  }
  setHome(home: { city: string; zip: string } | null): void {
    this.#home = home;
  }
  getMode(): string {
    return this.#mode;
  }
  setMode(mode: string): void {
    this.#mode = mode;
  }
  isEmpty(): boolean {
    return this.#name === "";
  }
  isAdult(): boolean {
    return this.#age >= 18;
  }
  size(): number {
    return this.#name.length;
  }
  /** @map initial */
  firstLetter(): string {
    return this.#name.charAt(0);
  }
}

export interface Form {
  name: string;
  age: string;
  home?: { city: string; zip: number };
}
export interface View {
  name: string;
  mode: string;
  empty: boolean;
  isAdult: boolean;
  initial: string;
  /** @map size */
  length: number;
}
