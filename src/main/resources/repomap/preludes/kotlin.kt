// The library types and functions that carry a project's own types, each declared only as far as
// that needs. A literal of type Int also serves where a Long is wanted.

class Boolean
class Char
class Double
class Float
class Long
class Int : Long
interface CharSequence
class String : CharSequence {
  val length: Int
  fun plus(other: Any): String
  fun trim(): String
  fun lowercase(): String
  fun uppercase(): String
  fun substring(vararg bounds: Any): String
  fun replace(vararg arguments: Any): String
  fun trimIndent(): String
  fun trimMargin(): String
  fun split(vararg separators: Any): List<String>
}
class Enum {
  val name: String
  val ordinal: Int
}
class Pair<A, B>(val first: A, val second: B) {
  val component1: A
  val component2: B
}
class Lazy<T>(val value: T) {
  fun getValue(): T
}
class Result<T> {
  fun getOrNull(): T
  fun getOrThrow(): T
  fun onSuccess(action: (T) -> Unit): Result<T>
  fun onFailure(action: (Throwable) -> Unit): Result<T>
}
class Deferred<T> {
  fun await(): T
}
class AtomicReference<T> {
  fun get(): T
}
class ThreadLocal<T> {
  fun get(): T
}

fun <T, R> T.let(block: (T) -> R): R
fun <T, R> T.use(block: (T) -> R): R
fun <T, R> T.run(block: T.() -> R): R
fun <T> T.apply(block: T.() -> Unit): T
fun <T> T.also(block: (T) -> Unit): T
fun <T> T.takeIf(test: (T) -> Boolean): T
fun <T> T.takeUnless(test: (T) -> Boolean): T
fun <A, B> A.to(second: B): Pair<A, B>
fun Any.toString(): String
fun <R> run(block: () -> R): R
fun <T, R> with(receiver: T, block: T.() -> R): R
fun <R> runCatching(block: () -> R): Result<R>
fun <R> synchronized(lock: Any, block: () -> R): R
fun <R> withContext(context: Any, block: CoroutineScope.() -> R): R
fun <R> remember(vararg keys: Any, block: () -> R): R
fun buildString(size: Int = 0, block: StringBuilder.() -> Unit): String
fun <T> buildList(size: Int = 0, block: MutableList<T>.() -> Unit): List<T>
fun <T> assertFailsWith(vararg options: Any, block: () -> Unit): T
fun <T> assertThrows(vararg options: Any, block: () -> Unit): T
fun <T> shouldThrow(block: () -> Unit): T
fun <T> assertIs(value: Any): T
fun <T> assertNotNull(value: T): T
fun <T> mock(vararg options: Any): T
fun <T> mockk(vararg options: Any): T
fun <T> lazy(mode: Any = 0, block: () -> T): Lazy<T>
fun <T> requireNotNull(value: T, message: () -> Any = {}): T
fun <T> checkNotNull(value: T, message: () -> Any = {}): T

interface Iterator<T> {
  fun next(): T
}
interface Iterable<T> {
  fun iterator(): Iterator<T>
  fun plus(other: Any): List<T>
  fun minus(other: Any): List<T>
}
interface Collection<T> : Iterable<T> {
  val size: Int
}
interface List<T> : Collection<T> {
  val component1: T
  val component2: T
  fun get(index: Int): T
}
interface Set<T> : Collection<T>
interface Sequence<T> : Iterable<T>
interface MutableCollection<T> : Collection<T>
interface MutableList<T> : List<T>, MutableCollection<T>
interface MutableSet<T> : Set<T>, MutableCollection<T>
class Array<T> : List<T>
class ArrayList<T> : MutableList<T>
class ArrayDeque<T> : MutableList<T>
class HashSet<T> : MutableSet<T>
class LinkedHashSet<T> : MutableSet<T>
interface Entry<K, V> {
  val key: K
  val value: V
  val component1: K
  val component2: V
}
interface Map<K, V> : Iterable<Entry<K, V>> {
  val keys: Set<K>
  val values: Collection<V>
  val entries: Set<Entry<K, V>>
  fun get(key: K): V
  fun getValue(key: K): V
  fun getOrPut(key: K, make: () -> V): V
  fun remove(key: K): V
  fun plus(other: Any): Map<K, V>
  fun filter(test: (Entry<K, V>) -> Boolean): Map<K, V>
}
interface MutableMap<K, V> : Map<K, V>
class HashMap<K, V> : MutableMap<K, V>
class LinkedHashMap<K, V> : MutableMap<K, V>
class ConcurrentHashMap<K, V> : MutableMap<K, V>

interface Flow<T> {
  fun collect(action: (T) -> Unit)
  fun first(): T
  fun filter(test: (T) -> Boolean): Flow<T>
  fun onEach(action: (T) -> Unit): Flow<T>
  fun <R> map(transform: (T) -> R): Flow<R>
}
interface StateFlow<T> : Flow<T> {
  val value: T
}
class MutableStateFlow<T>(value: T) : StateFlow<T> {
  fun update(change: (T) -> T)
}

fun <T> listOf(vararg items: T): List<T>
fun <T> listOfNotNull(vararg items: T): List<T>
fun <T> emptyList(vararg items: T): List<T>
fun <T> mutableListOf(vararg items: T): MutableList<T>
fun <T> arrayListOf(vararg items: T): ArrayList<T>
fun <T> setOf(vararg items: T): Set<T>
fun <T> emptySet(vararg items: T): Set<T>
fun <T> mutableSetOf(vararg items: T): MutableSet<T>
fun <T> arrayOf(vararg items: T): Array<T>
fun <T> sequenceOf(vararg items: T): Sequence<T>
fun <K, V> mapOf(vararg pairs: Pair<K, V>): Map<K, V>
fun <K, V> emptyMap(vararg pairs: Pair<K, V>): Map<K, V>
fun <K, V> mutableMapOf(vararg pairs: Pair<K, V>): MutableMap<K, V>
fun <K, V> hashMapOf(vararg pairs: Pair<K, V>): HashMap<K, V>

fun <T> Iterable<T>.filter(test: (T) -> Boolean): List<T>
fun <T> Iterable<T>.filterNot(test: (T) -> Boolean): List<T>
fun <T> Iterable<T>.takeWhile(test: (T) -> Boolean): List<T>
fun <T> Iterable<T>.dropWhile(test: (T) -> Boolean): List<T>
fun <T> Iterable<T>.onEach(test: (T) -> Boolean): List<T>
fun <T> Iterable<T>.first(test: (T) -> Boolean = {}): T
fun <T> Iterable<T>.firstOrNull(test: (T) -> Boolean = {}): T
fun <T> Iterable<T>.last(test: (T) -> Boolean = {}): T
fun <T> Iterable<T>.lastOrNull(test: (T) -> Boolean = {}): T
fun <T> Iterable<T>.single(test: (T) -> Boolean = {}): T
fun <T> Iterable<T>.singleOrNull(test: (T) -> Boolean = {}): T
fun <T> Iterable<T>.find(test: (T) -> Boolean = {}): T
fun <T> Iterable<T>.any(test: (T) -> Boolean = {}): Boolean
fun <T> Iterable<T>.all(test: (T) -> Boolean = {}): Boolean
fun <T> Iterable<T>.none(test: (T) -> Boolean = {}): Boolean
fun <T> Iterable<T>.removeAll(test: (T) -> Boolean = {}): Boolean
fun <T> Iterable<T>.count(test: (T) -> Boolean = {}): Int
fun <T> Iterable<T>.indexOfFirst(test: (T) -> Boolean = {}): Int
fun <T> Iterable<T>.toList(): List<T>
fun <T> Iterable<T>.toMutableList(): List<T>
fun <T> Iterable<T>.toSet(): List<T>
fun <T> Iterable<T>.toTypedArray(): List<T>
fun <T> Iterable<T>.asSequence(): List<T>
fun <T> Iterable<T>.reversed(): List<T>
fun <T> Iterable<T>.sorted(): List<T>
fun <T> Iterable<T>.distinct(): List<T>
fun <T> Iterable<T>.filterNotNull(): List<T>
fun <T> Iterable<T>.orEmpty(): List<T>
fun <T> Iterable<T>.take(count: Int): List<T>
fun <T> Iterable<T>.drop(count: Int): List<T>
fun <T> Iterable<T>.getOrNull(index: Int): T
fun <T> Iterable<T>.removeAt(index: Int): T
fun <T> Iterable<T>.removeFirst(): T
fun <T> Iterable<T>.removeLast(): T
fun <T> Iterable<T>.forEach(action: (T) -> Unit)
fun <T> Iterable<T>.forEachIndexed(action: (Int, T) -> Unit)
fun <T> Iterable<T>.withIndex(): List<Pair<Int, T>>
fun <T, R> Iterable<T>.map(transform: (T) -> R): List<R>
fun <T, R> Iterable<T>.mapNotNull(transform: (T) -> R): List<R>
fun <T, R> Iterable<T>.mapIndexed(transform: (Int, T) -> R): List<R>
fun <T, R> Iterable<T>.flatMap(transform: (T) -> Iterable<R>): List<R>
fun <T, R> Iterable<T>.sortedBy(key: (T) -> R): List<T>
fun <T, R> Iterable<T>.sortedByDescending(key: (T) -> R): List<T>
fun <T, R> Iterable<T>.distinctBy(key: (T) -> R): List<T>
fun <T, R> Iterable<T>.minByOrNull(key: (T) -> R): T
fun <T, R> Iterable<T>.maxByOrNull(key: (T) -> R): T
fun <T, R> Iterable<T>.sumOf(key: (T) -> R): R
fun <T, R> Iterable<T>.minOf(key: (T) -> R): R
fun <T, R> Iterable<T>.maxOf(key: (T) -> R): R
fun <T, R> Iterable<T>.groupBy(key: (T) -> R): Map<R, List<T>>
fun <T, R> Iterable<T>.associateBy(key: (T) -> R): Map<R, T>
fun <T, K, V> Iterable<T>.associate(pair: (T) -> Pair<K, V>): Map<K, V>
fun <T, R> Iterable<T>.fold(initial: R, step: (R, T) -> R): R
fun <T> Iterable<T>.joinToString(vararg options: Any, text: (T) -> Any = {}): String
fun <R> Iterable<*>.filterIsInstance(): List<R>
