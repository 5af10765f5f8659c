export class Outcome<T> {
  readonly result: { value: T } | { error: Error };

  constructor(result: { value: T } | { error: Error }) {
    this.result = result;
  }
}

export function take<T>({ result }: Outcome<T>): T {
  if ("error" in result) throw result.error;
  return result.value;
}
