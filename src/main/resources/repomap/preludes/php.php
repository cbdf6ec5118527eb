<?php
// The library types that carry a project's own types. A container has one parameter, its values.

/** @template V */
interface Traversable { /** @return V */ function current(); }
/** @template V
 * @extends Traversable<V> */
interface Iterator extends Traversable {}
/** @template V
 * @extends Traversable<V> */
interface IteratorAggregate extends Traversable {}
/** @template V */
interface ArrayAccess { /** @return V */ function offsetGet($key); }

/** Stands for every array, list and iterable.
 * @template V
 * @implements Traversable<V>
 * @implements ArrayAccess<V> */
class __array implements Traversable, ArrayAccess {}

interface BackedEnum {
    static function from($value): static;
    static function tryFrom($value): static;
    /** @return static[] */
    static function cases();
}
