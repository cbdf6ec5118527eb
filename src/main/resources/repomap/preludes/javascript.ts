// The built-in types that carry a project's own types. Members named "@…" stand for syntax:
// "@element" is what a loop gets, "@index" what brackets give, "@awaited" what await gives,
// and "@guard" what a type guard has shown its argument to be.

class String {}
class Number {}
class Boolean {}
interface Guard<T> { "@guard": T }

type Partial<T> = T;
type Required<T> = T;
type Readonly<T> = T;
type NonNullable<T> = T;
type NoInfer<T> = T;
type Pick<T, K> = T;
type Omit<T, K> = T;
type Exclude<T, U> = T;
type Extract<T, U> = U;
interface Record<K, V> { "@index": V }

class Iterable<T> {
  "@element": T;
  [Symbol.iterator](): Iterable<T>;
  next(): IteratorResult<T>;
}
interface IteratorResult<T> { value: T }
type Iterator<T> = Iterable<T>;
type IterableIterator<T> = Iterable<T>;
type Generator<T> = Iterable<T>;
type AsyncIterable<T> = Iterable<T>;
type AsyncIterator<T> = Iterable<T>;
type AsyncIterableIterator<T> = Iterable<T>;
type AsyncGenerator<T> = Iterable<T>;

class Array<T> extends Iterable<T> {
  "@index": T;
  static from<U>(items: Iterable<U>): U[];
  static from<U, R>(items: Iterable<U>, change: (item: U) => R): R[];
  static of<U>(...items: U[]): U[];
  at(index: number): T;
  pop(): T;
  shift(): T;
  push(...items: T[]): number;
  unshift(...items: T[]): number;
  concat(...items): T[];
  slice(start?, end?): T[];
  splice(start, count?, ...items: T[]): T[];
  toSpliced(start, count?, ...items: T[]): T[];
  reverse(): T[];
  toReversed(): T[];
  sort(compare?: (a: T, b: T) => number): T[];
  toSorted(compare?: (a: T, b: T) => number): T[];
  filter(test: (item: T) => unknown, self?): T[];
  find(test: (item: T) => unknown, self?): T;
  findLast(test: (item: T) => unknown, self?): T;
  findIndex(test: (item: T) => unknown, self?): number;
  findLastIndex(test: (item: T) => unknown, self?): number;
  some(test: (item: T) => unknown, self?): boolean;
  every(test: (item: T) => unknown, self?): boolean;
  forEach(visit: (item: T) => void, self?): void;
  map<R>(change: (item: T) => R, self?): R[];
  flatMap<R>(change: (item: T) => R[], self?): R[];
  reduce(step: (sum: T, item: T) => T): T;
  reduce<R>(step: (sum, item: T) => unknown, start: R): R;
  reduceRight<R>(step: (sum, item: T) => unknown, start?: R): R;
  values(): Iterable<T>;
  entries(): Iterable<[number, T]>;
}
type ReadonlyArray<T> = Array<T>;
type ArrayLike<T> = Array<T>;

class Set<T> extends Iterable<T> {
  constructor(items?: Iterable<T>);
  add(item: T): this;
  has(item: T): boolean;
  delete(item: T): boolean;
  clear(): void;
  forEach(visit: (item: T) => void, self?): void;
  keys(): Iterable<T>;
  values(): Iterable<T>;
  entries(): Iterable<[T, T]>;
}
type ReadonlySet<T> = Set<T>;

class Map<K, V> extends Iterable<[K, V]> {
  constructor(entries?: Iterable<[K, V]>);
  get(key: K): V;
  set(key: K, value: V): this;
  has(key: K): boolean;
  delete(key: K): boolean;
  clear(): void;
  forEach(visit: (value: V, key: K) => void, self?): void;
  keys(): Iterable<K>;
  values(): Iterable<V>;
  entries(): Iterable<[K, V]>;
}
type ReadonlyMap<K, V> = Map<K, V>;

class WeakMap<K, V> {
  get(key: K): V;
  set(key: K, value: V): this;
}

class WeakRef<T> {
  constructor(target: T);
  deref(): T;
}

class Promise<T> {
  "@awaited": T;
  static resolve<U>(value?: U | Promise<U>): Promise<U>;
  static all<U>(values: Iterable<Promise<U>>): Promise<U[]>;
  static race<U>(values: Iterable<Promise<U>>): Promise<U>;
  then<R>(done: (value: T) => R | Promise<R>, failed?): Promise<R>;
  catch(failed): Promise<T>;
  finally(always): Promise<T>;
}
type PromiseLike<T> = Promise<T>;

class Error {
  name: string;
  message: string;
  stack: string;
  cause: unknown;
}

class Object {
  static assign<T, U, V>(target: T, first?: U, second?: V, ...more): T & U & V;
  static create<T>(prototype: T, properties?): T;
  static freeze<T>(object: T): T;
  static seal<T>(object: T): T;
  static values<V>(object: Record<string, V>): V[];
  static entries<V>(object: Record<string, V>): [string, V][];
}
