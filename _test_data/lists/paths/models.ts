export class Bag<T> {
  readonly #items: T[];
  constructor(...items: T[]) {
    this.#items = items;
  }
  *[Symbol.iterator](): Iterator<T> {
    for (const item of this.#items) yield item;
  }
}

export interface Post {
  links: { tag: { id: string; name: string } | null }[];
  threads?: { replies: Bag<{ by: string }> }[];
  likes: Bag<number>;
  marks: (string | null)[];
}

export interface Dto {
  /** @map links.tag.id,compact */
  tagIds: number[];
  /** @map links.tag.name */
  tagNames: Set<string | null>;
  /** @map links.tag.name,compact separator=";" */
  tagText: string;
  /** @map threads.replies.by */
  authors?: string[][];
  likes: string[];
  /** @map ,compact */
  marks: Set<number>;
}

export interface Names {
  /** @map links.tag.id,compact */
  ids: number[];
}
