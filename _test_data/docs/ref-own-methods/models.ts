export class Tags {
  private constructor(readonly names: readonly string[]) {}

  static fromString(text: string): Tags {
    return new Tags(text.split(" "));
  }

  toString(): string {
    return this.names.join(" ");
  }
}

export interface Post {
  tags: Tags;
}

export interface PostRow {
  tags: string;
}
