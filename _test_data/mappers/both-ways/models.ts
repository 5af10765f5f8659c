export interface PersonRow {
  id: string;
  full_name: string;
  synced?: boolean;
}

export class Person {
  private constructor(
    readonly id: number,
    readonly first: string,
    readonly last: string,
  ) {}

  static stored(props: { id: number; first: string; last: string }): Person {
    return new Person(props.id, props.first, props.last);
  }
}
