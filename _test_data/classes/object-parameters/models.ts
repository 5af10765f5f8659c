export interface Input {
  id: string;
  title: string;
  note: string | null;
}

export class FromProps {
  private readonly props: { id: number; title: string; note?: string };
  constructor(props: { id: number; title: string; note?: string }) {
    this.props = props;
  }
  getId(): number {
    return this.props.id;
  }
  getTitle(): string {
    return this.props.title;
  }
  getNote(): string | undefined {
    return this.props.note;
  }
}

export class FromPartial {
  id!: number;
  title!: string;
  note?: string;
  constructor(init?: Partial<FromPartial>) {
    Object.assign(this, init);
  }
  get heading(): string {
    return this.title.toUpperCase();
  }
  describe(): string {
    return `${this.id} ${this.title}`;
  }
}

export class Destructured {
  readonly id: number;
  readonly title: string;
  constructor({ id, title }: { id: number; title: string }) {
    if (id < 0) throw new RangeError("an id is never negative");
    this.id = id;
    this.title = title;
  }
}

export class Copying {
  id: number;
  title: string;
  constructor(other: Copying) {
    this.id = other.id;
    this.title = other.title;
  }
}
