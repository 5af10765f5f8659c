/** Text that is equal for equal plain data, bigints and `undefined` included. */
export function keyOf(data: unknown): string {
  return (
    JSON.stringify(data, (_name: string, value: unknown): unknown =>
      typeof value === "bigint" ? { bigint: String(value) } : value,
    ) ?? ""
  );
}
