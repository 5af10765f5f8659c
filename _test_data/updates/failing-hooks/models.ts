export class Dial {
  #level: number = 1;
  get level(): number {
    return this.#level;
  }
  set level(level: number) {
    this.#level = level;
  }
}
export interface Room {
  name: string;
  floor?: number;
  wall: { colour: string; height?: number };
  dial: Dial;
  /** @map merge-by=id */
  lamps: { id: number; watts: number }[];
}
export interface RoomEdit {
  name?: string;
  floor?: number;
  wall?: { colour?: string; height?: number };
  dial?: { level?: number };
  lamps?: { id: number; watts: number }[];
}

export interface Page {
  title: string;
  links: Page[];
}
export interface PageView {
  title: string;
  links: PageView[];
}
