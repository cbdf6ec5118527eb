// The library types that carry a project's own types. Pointers and references are not modelled:
// T stands for T* and T& too.

// The fundamental types, which tell overloads apart. __text is a pointer to char.
struct __bool {}; struct __char {}; struct __short {}; struct __int {}; struct __long {};
struct __long_long {}; struct __unsigned {}; struct __unsigned_char {}; struct __unsigned_short {};
struct __unsigned_long {}; struct __unsigned_long_long {}; struct __float {}; struct __double {};
struct __size_t {}; struct __int8_t {}; struct __int16_t {}; struct __int32_t {};
struct __int64_t {}; struct __uint8_t {}; struct __uint16_t {}; struct __uint32_t {};
struct __uint64_t {}; struct __text {}; struct va_list {};

namespace std {

struct string {
  string(const char* text);
  const char* c_str();
  const char* data();
  size_t size();
  size_t length();
  string substr(size_t from = 0, size_t count = 0);
  char operator[](size_t index);
};

template <class C, class T, class A> using basic_string = string;

struct string_view {
  string_view(const char* text);
  string_view(string text);
  const char* data();
  size_t size();
  string_view substr(size_t from = 0, size_t count = 0);
};

string to_string(int number);

template <class A, class B> struct pair {
  pair(A a, B b);
  A first;
  B second;
  A __item0;
  B __item1;
};

template <class A, class B, class C> struct tuple {
  A __item0;
  B __item1;
  C __item2;
};

template <class A, class B> pair<A, B> make_pair(A a, B b);

template <class T> struct pointer_like {
  typedef T element_type;
  T operator->();
  T operator*();
  T operator[](size_t index);
  T get();
};

template <class T> struct unique_ptr : pointer_like<T> { T release(); };
template <class T> struct auto_ptr : unique_ptr<T> {};
template <class T> struct shared_ptr : pointer_like<T> {};
template <class T> struct weak_ptr { shared_ptr<T> lock(); };
template <class T> struct enable_shared_from_this { shared_ptr<T> shared_from_this(); };
template <class T> struct optional : pointer_like<T> { T value(); T value_or(T other); };
template <class T, class E> struct expected : optional<T> { E error(); };
template <class T> struct reference_wrapper { T get(); };
template <class T> struct future { T get(); };
template <class T> struct shared_future : future<T> {};
template <class T> struct atomic { T load(int order = 0); T exchange(T other, int order = 0); };

template <class F> struct function {};

template <class T, class... A> unique_ptr<T> make_unique(A... arguments);
template <class T, class... A> shared_ptr<T> make_shared(A... arguments);
template <class T> shared_ptr<T> static_pointer_cast(...);
template <class T> shared_ptr<T> dynamic_pointer_cast(...);
template <class T> shared_ptr<T> const_pointer_cast(...);
template <class T> T any_cast(...);
template <class T> T get(...);
template <class T> T get_if(...);
template <class T> T declval();
template <class T> T move(T value);
template <class T> T forward(T value);
template <class T> T as_const(T value);
template <class T> T addressof(T value);
template <class T> T exchange(T value, ...);
template <class T> T min(T a, ...);
template <class T> T max(T a, ...);
template <class I> I next(I position, ...);
template <class I> I prev(I position, ...);
template <class I> I find(I from, ...);
template <class I> I find_if(I from, ...);
template <class I> I lower_bound(I from, ...);
template <class I> I upper_bound(I from, ...);
template <class I> I min_element(I from, ...);
template <class I> I max_element(I from, ...);

template <class T> struct range_of {
  typedef T value_type;
  typedef T reference;
  typedef T const_reference;
  typedef pointer_like<T> iterator;
  typedef pointer_like<T> const_iterator;
  typedef pointer_like<T> reverse_iterator;
  typedef pointer_like<T> const_reverse_iterator;
  iterator begin();
  iterator end();
  iterator cbegin();
  iterator cend();
  iterator rbegin();
  iterator rend();
  iterator erase(...);
  size_t size();
  bool empty();
};

template <class T> struct sequence_of : range_of<T> {
  T operator[](size_t index);
  T at(size_t index);
  T front();
  T back();
  T top();
  T data();
  T emplace_back(...);
  pointer_like<T> insert(...);
};

template <class T> struct vector : sequence_of<T> {};
template <class T> struct array : sequence_of<T> {};
template <class T> struct deque : sequence_of<T> {};
template <class T> struct list : sequence_of<T> {};
template <class T> struct forward_list : sequence_of<T> {};
template <class T> struct span : sequence_of<T> {};
template <class T> struct initializer_list : sequence_of<T> {};
template <class T> struct queue : sequence_of<T> {};
template <class T> struct priority_queue : sequence_of<T> {};
template <class T> struct stack : sequence_of<T> {};

template <class T> struct set : range_of<T> {
  pointer_like<T> find(...);
  pointer_like<T> lower_bound(...);
  pointer_like<T> upper_bound(...);
  pair<pointer_like<T>, bool> insert(...);
  pair<pointer_like<T>, bool> emplace(...);
  pair<pointer_like<T>, bool> try_emplace(...);
  pair<pointer_like<T>, pointer_like<T>> equal_range(...);
};

template <class T> struct multiset : set<T> {};
template <class T> struct unordered_set : set<T> {};
template <class T> struct unordered_multiset : set<T> {};

template <class K, class V> struct map : set<pair<K, V>> {
  typedef K key_type;
  typedef V mapped_type;
  V operator[](K key);
  V at(K key);
};

template <class K, class V> struct multimap : map<K, V> {};
template <class K, class V> struct unordered_map : map<K, V> {};
template <class K, class V> struct unordered_multimap : map<K, V> {};

}  // namespace std
