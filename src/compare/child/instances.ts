// Instances that are made without running a constructor, which might do anything.
import { abandon } from "./failure.js";

interface Description {
  readonly initializers: Readonly<Record<string, (this: object) => unknown>>;
  readonly injected: readonly string[];
}

const descriptions: WeakMap<object, Description> = new WeakMap();

export function describeClass(made: Function, initializers: object, injected: readonly string[]): void {
  descriptions.set(made.prototype, { initializers: initializers as Description["initializers"], injected });
}

/** Whether the key stands for a `#private` member. */
export function isPrivateKey(key: string): boolean {
  return key.startsWith("#") && key.includes(" of ");
}

export function defineField(owner: object, key: string, value: unknown): void {
  Object.defineProperty(owner, key, { value, writable: true, configurable: true, enumerable: !isPrivateKey(key) });
}

export function deferField(owner: object, key: string, valueOf: () => unknown): void {
  Object.defineProperty(owner, key, {
    get(): unknown {
      defineField(owner, key, valueOf());
      return Reflect.get(owner, key);
    },
    set(this: object, value: unknown): void {
      defineField(this, key, value);
    },
    configurable: true,
    enumerable: !isPrivateKey(key),
  });
}

/** The instance on which a method is called. A field is initialized when it is first read. */
export function receiverOf(made: Function): object {
  const receiver: object = Object.create(made.prototype);
  const defer = (key: string, valueOf: () => unknown): void => {
    if (!(key in receiver)) deferField(receiver, key, valueOf);
  };
  for (const { initializers, injected } of descriptionsOf(made.prototype)) {
    for (const [key, initialize] of Object.entries(initializers)) defer(key, () => initialize.call(receiver));
    for (const key of injected)
      defer(key, () => abandon("load", `uses this.${key.split(" ")[0]}, which only a real instance of its class has`));
  }
  return receiver;
}

/** Gives an input the fields that its type has as functions, such as arrow properties. */
export function addMethods(instance: object, isData: (key: string) => boolean): void {
  for (const { initializers } of descriptionsOf(Object.getPrototypeOf(instance)))
    for (const key in initializers)
      if (!isData(key) && !Object.hasOwn(instance, key)) defineField(instance, key, initializers[key]?.call(instance));
}

function descriptionsOf(prototype: object | null): Description[] {
  if (prototype === null) return [];
  const own: Description | undefined = descriptions.get(prototype);
  return [...(own === undefined ? [] : [own]), ...descriptionsOf(Object.getPrototypeOf(prototype))];
}
