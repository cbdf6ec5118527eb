// The library types that carry a project's own types, each declared only as far as that needs.
// A loop gets what "first" holds, and a literal of type Int also serves where a Double is wanted.

struct Bool {}
struct Double {}
struct Int: Double {}
protocol StringProtocol {}
struct String: StringProtocol {}

protocol Sequence<Element> {
  var first: Element { get }
  var last: Element { get }
  var count: Int { get }
  var isEmpty: Bool { get }
  func first(where test: (Element) -> Bool) -> Element
  func last(where test: (Element) -> Bool) -> Element
  func firstIndex(where test: (Element) -> Bool) -> Int
  func contains(where test: (Element) -> Bool) -> Bool
  func contains(_ element: Element) -> Bool
  func allSatisfy(_ test: (Element) -> Bool) -> Bool
  func filter(_ test: (Element) -> Bool) -> [Element]
  func forEach(_ action: (Element) -> Void)
  func map<R>(_ transform: (Element) -> R) -> [R]
  func compactMap<R>(_ transform: (Element) -> R) -> [R]
  func flatMap<R>(_ transform: (Element) -> [R]) -> [R]
  func reduce<R>(_ initial: R, _ step: (R, Element) -> R) -> R
  func sorted(by order: (Element, Element) -> Bool = { _, _ in true }) -> [Element]
  func reversed() -> [Element]
  func prefix(_ count: Int) -> [Element]
  func dropFirst(_ count: Int = 1) -> [Element]
  func dropLast(_ count: Int = 1) -> [Element]
  func enumerated() -> [(Int, Element)]
}
protocol Collection<Element>: Sequence<Element> {}
struct Array<Element>: Collection<Element> {
  subscript(index: Int) -> Element { get }
  func append(_ element: Element) {}
  func removeAll(where test: (Element) -> Bool) {}
  func removeFirst() -> Element {}
  func removeLast() -> Element {}
  func popLast() -> Element {}
}
struct Set<Element>: Collection<Element> {
  func insert(_ element: Element) {}
}
struct Dictionary<Key, Value>: Collection<(Key, Value)> {
  var keys: [Key]
  var values: [Value]
  subscript(key: Key, default fallback: Value = nil) -> Value { get }
  func removeValue(forKey key: Key) -> Value {}
  func mapValues<R>(_ transform: (Value) -> R) -> [Key: R] {}
}
enum Result<Success, Failure> {
  case success(Success)
  case failure(Failure)
  func get() -> Success {}
}
func XCTUnwrap<T>(_ value: T) -> T {}
