/** Copies bytes into an instance of the given `Buffer` class. */
export function bytesToBuffer<T>(bytes: Uint8Array, Buffer: { alloc(size: number): T }): T {
  const buffer: T = Buffer.alloc(bytes.length);
  (buffer as Uint8Array).set(bytes);
  return buffer;
}
