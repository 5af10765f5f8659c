type Decorator = (...args: unknown[]) => void;

export const Column =
  (..._options: unknown[]): Decorator =>
  () => {};
export const Expose =
  (_options?: object): Decorator =>
  () => {};
