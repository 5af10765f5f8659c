export class Queue<T> {
  size: number = 0;
  private readonly items: T[] = [];
  [Symbol.iterator](): Iterator<T> {
    return this.items[Symbol.iterator]();
  }
}
export interface Desk {
  waiting: Queue<number>;
  served: Queue<number>;
}
export interface DeskDto {
  waiting: Record<string, number>;
  served: Queue<string>;
}
