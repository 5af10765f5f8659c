export class Tags {
  private constructor(readonly names: readonly string[]) {}
  static fromString(text: string): Tags {
    return new Tags(text.split(" "));
  }
  toString(): string {
    return this.names.join(" ");
  }
  toJSON(): string {
    return JSON.stringify(this.names);
  }
}

export class Email {
  constructor(readonly address: string) {
    if (!address.includes("@")) throw new TypeError("an address needs an @");
  }
  toText(): string {
    return this.address;
  }
}

export interface Contact {
  tags: Tags;
  emails: Email[];
  backup: Email | null;
}
export interface ContactRow {
  tags: string;
  emails: string[];
  backup: string | null;
}
