// The library types that carry a project's own types. A type is declared only as far as that needs,
// and a number "extends" those that it converts to, which is how overloads are told apart.

class @bool { }
class @decimal { }
class @double { }
class @float : double { }
class @long : float, decimal { }
class @ulong : float, decimal { }
class @int : long { }
class @uint : long, ulong { }
class @short : int { }
class @ushort : int, uint { }
class @sbyte : short { }
class @byte : short, ushort { }
class @char : ushort { }
class @string : IEnumerable<char>
{
    int Length;
    char this[int index] { get; }
    string Trim(params char[] characters);
    string Substring(int start, int length = 0);
    string Replace(object old, object replacement);
    string ToLower();
    string ToUpper();
    string ToLowerInvariant();
    string ToUpperInvariant();
    string[] Split(params object[] separators);
    static string Format(params object[] parts);
    static string Join(params object[] parts);
    static string operator +(object left, object right);
}
class Type { }

delegate void Action();
delegate R Func<R>();
delegate void Action<A>(A a);
delegate R Func<A, R>(A a);
delegate void Action<A, B>(A a, B b);
delegate R Func<A, B, R>(A a, B b);
delegate void Action<A, B, C>(A a, B b, C c);
delegate R Func<A, B, C, R>(A a, B b, C c);
delegate void Action<A, B, C, D>(A a, B b, C c, D d);
delegate R Func<A, B, C, D, R>(A a, B b, C c, D d);
delegate bool Predicate<T>(T item);
delegate int Comparison<T>(T first, T second);
delegate void EventHandler<T>(object sender, T arguments);

class Task
{
    static Task<T> FromResult<T>(T result);
    static Task<T> Run<T>(Func<T> function);
}
class Task<T>
{
    T Result;
    Task<T> ConfigureAwait(bool keepContext);
    Task<T> GetAwaiter();
    T GetResult();
}
class ValueTask<T> : Task<T> { Task<T> AsTask(); }
class Lazy<T> { T Value; }
class ThreadLocal<T> { T Value; }
class AsyncLocal<T> { T Value; }
class WeakReference<T> { bool TryGetTarget(out T target); }
class Tuple<A, B> { A Item1; B Item2; }
class KeyValuePair<K, V> { K Key; V Value; K Item1; V Item2; }
interface IOptions<T> { T Value; }
interface IOptionsSnapshot<T> : IOptions<T> { }
interface IOptionsMonitor<T> { T CurrentValue; }
interface IServiceProvider
{
    T GetService<T>();
    T GetRequiredService<T>();
}

// Applications are put together by extension methods on these.
interface IServiceCollection
{
    IServiceCollection AddSingleton<S, I>(params object[] arguments);
    IServiceCollection AddScoped<S, I>(params object[] arguments);
    IServiceCollection AddTransient<S, I>(params object[] arguments);
}
interface IConfiguration { IConfigurationSection GetSection(string key); }
interface IConfigurationSection : IConfiguration { }
interface IHostApplicationBuilder { IServiceCollection Services; IConfiguration Configuration; }
class HostApplicationBuilder : IHostApplicationBuilder { IHost Build(); }
class Host { static HostApplicationBuilder CreateApplicationBuilder(params object[] arguments); }
interface IHost { IServiceProvider Services; }
interface IApplicationBuilder { }
interface IEndpointRouteBuilder { RouteGroupBuilder MapGroup(string prefix); }
class RouteGroupBuilder : IEndpointRouteBuilder, IEndpointConventionBuilder { }
class WebApplicationBuilder : IHostApplicationBuilder { WebApplication Build(); }
class WebApplication : IHost, IApplicationBuilder, IEndpointRouteBuilder
{
    static WebApplicationBuilder CreateBuilder(params object[] arguments);
}

interface IEnumerator<T> { T Current; }
interface IEnumerable<T> { IEnumerator<T> GetEnumerator(); }
interface IAsyncEnumerable<T> : IEnumerable<T> { }
interface IQueryable<T> : IEnumerable<T> { }
class DbSet<T> : IQueryable<T> { T Find(params object[] key); Task<T> FindAsync(params object[] key); }
interface IGrouping<K, T> : IEnumerable<T> { K Key; }
interface IReadOnlyCollection<T> : IEnumerable<T> { int Count; }
interface ICollection<T> : IReadOnlyCollection<T> { void Add(T item); }
interface IReadOnlyList<T> : IReadOnlyCollection<T> { T this[int index] { get; } }
interface IList<T> : ICollection<T>, IReadOnlyList<T> { }
interface ISet<T> : ICollection<T> { }
class Array<T> : IList<T> { int Length; }
class List<T> : IList<T>
{
    T Find(Predicate<T> test);
    List<T> FindAll(Predicate<T> test);
    int FindIndex(Predicate<T> test);
    int RemoveAll(Predicate<T> test);
    bool Exists(Predicate<T> test);
    void ForEach(Action<T> action);
    void Sort(Comparison<T> order);
}
class Collection<T> : IList<T> { }
class ReadOnlyCollection<T> : IList<T> { }
class ObservableCollection<T> : IList<T> { }
class ImmutableArray<T> : IList<T> { }
class ImmutableList<T> : IList<T> { }
class Span<T> : IList<T> { }
class ReadOnlySpan<T> : IList<T> { }
class HashSet<T> : ISet<T> { }
class SortedSet<T> : ISet<T> { }
class ImmutableHashSet<T> : ISet<T> { }
class ConcurrentBag<T> : ISet<T> { }
class Stack<T> : IReadOnlyCollection<T> { T Pop(); T Peek(); bool TryPop(out T item); bool TryPeek(out T item); }
class Queue<T> : IReadOnlyCollection<T> { T Dequeue(); T Peek(); bool TryDequeue(out T item); bool TryPeek(out T item); }
class ConcurrentQueue<T> : Queue<T> { }
interface IReadOnlyDictionary<K, V> : IReadOnlyCollection<KeyValuePair<K, V>>
{
    V this[K key] { get; }
    ICollection<K> Keys;
    ICollection<V> Values;
    bool TryGetValue(K key, out V value);
    V GetValueOrDefault(K key, V fallback = default);
}
interface IDictionary<K, V> : IReadOnlyDictionary<K, V> { void Add(K key, V value); }
class Dictionary<K, V> : IDictionary<K, V> { }
class SortedDictionary<K, V> : IDictionary<K, V> { }
class ImmutableDictionary<K, V> : IDictionary<K, V> { }
class ConcurrentDictionary<K, V> : IDictionary<K, V>
{
    V GetOrAdd(K key, Func<K, V> make);
    bool TryRemove(K key, out V value);
}

static class Enumerable
{
    static IEnumerable<T> Where<T>(this IEnumerable<T> items, Func<T, bool> test);
    static IEnumerable<T> TakeWhile<T>(this IEnumerable<T> items, Func<T, bool> test);
    static IEnumerable<T> SkipWhile<T>(this IEnumerable<T> items, Func<T, bool> test);
    static IEnumerable<T> Skip<T>(this IEnumerable<T> items, object other = null);
    static IEnumerable<T> Take<T>(this IEnumerable<T> items, object other = null);
    static IEnumerable<T> Distinct<T>(this IEnumerable<T> items, object other = null);
    static IEnumerable<T> Reverse<T>(this IEnumerable<T> items, object other = null);
    static IEnumerable<T> Concat<T>(this IEnumerable<T> items, object other = null);
    static IEnumerable<T> Union<T>(this IEnumerable<T> items, object other = null);
    static IEnumerable<T> Except<T>(this IEnumerable<T> items, object other = null);
    static IEnumerable<T> Append<T>(this IEnumerable<T> items, object other = null);
    static IEnumerable<T> AsEnumerable<T>(this IEnumerable<T> items, object other = null);
    static IEnumerable<T> AsQueryable<T>(this IEnumerable<T> items, object other = null);
    static IEnumerable<T> AsNoTracking<T>(this IEnumerable<T> items, object other = null);
    static IEnumerable<T> OrderBy<T, R>(this IEnumerable<T> items, Func<T, R> key, object order = null);
    static IEnumerable<T> OrderByDescending<T, R>(this IEnumerable<T> items, Func<T, R> key, object order = null);
    static IEnumerable<T> ThenBy<T, R>(this IEnumerable<T> items, Func<T, R> key, object order = null);
    static IEnumerable<T> ThenByDescending<T, R>(this IEnumerable<T> items, Func<T, R> key, object order = null);
    static IEnumerable<T> DistinctBy<T, R>(this IEnumerable<T> items, Func<T, R> key, object order = null);
    static IEnumerable<T> Include<T, R>(this IEnumerable<T> items, Func<T, R> key, object order = null);
    static IEnumerable<R> Select<T, R>(this IEnumerable<T> items, Func<T, R> map);
    static IEnumerable<R> SelectMany<T, R>(this IEnumerable<T> items, Func<T, IEnumerable<R>> map);
    static IEnumerable<IGrouping<K, T>> GroupBy<T, K>(this IEnumerable<T> items, Func<T, K> key);
    static T First<T>(this IEnumerable<T> items, Func<T, bool> test = null);
    static T FirstOrDefault<T>(this IEnumerable<T> items, Func<T, bool> test = null);
    static T Last<T>(this IEnumerable<T> items, Func<T, bool> test = null);
    static T LastOrDefault<T>(this IEnumerable<T> items, Func<T, bool> test = null);
    static T Single<T>(this IEnumerable<T> items, Func<T, bool> test = null);
    static T SingleOrDefault<T>(this IEnumerable<T> items, Func<T, bool> test = null);
    static Task<T> FirstAsync<T>(this IEnumerable<T> items, Func<T, bool> test = null, object cancellation = null);
    static Task<T> FirstOrDefaultAsync<T>(this IEnumerable<T> items, Func<T, bool> test = null, object cancellation = null);
    static Task<T> SingleAsync<T>(this IEnumerable<T> items, Func<T, bool> test = null, object cancellation = null);
    static Task<T> SingleOrDefaultAsync<T>(this IEnumerable<T> items, Func<T, bool> test = null, object cancellation = null);
    static T ElementAt<T>(this IEnumerable<T> items, int index);
    static T MinBy<T, R>(this IEnumerable<T> items, Func<T, R> key);
    static T MaxBy<T, R>(this IEnumerable<T> items, Func<T, R> key);
    static R Min<T, R>(this IEnumerable<T> items, Func<T, R> key);
    static R Max<T, R>(this IEnumerable<T> items, Func<T, R> key);
    static R Sum<T, R>(this IEnumerable<T> items, Func<T, R> key);
    static bool Any<T>(this IEnumerable<T> items, Func<T, bool> test = null);
    static bool All<T>(this IEnumerable<T> items, Func<T, bool> test = null);
    static int Count<T>(this IEnumerable<T> items, Func<T, bool> test = null);
    static List<T> ToList<T>(this IEnumerable<T> items);
    static T[] ToArray<T>(this IEnumerable<T> items);
    static HashSet<T> ToHashSet<T>(this IEnumerable<T> items);
    static Task<List<T>> ToListAsync<T>(this IEnumerable<T> items, object cancellation = null);
    static Dictionary<K, T> ToDictionary<T, K>(this IEnumerable<T> items, Func<T, K> key);
    static Dictionary<K, V> ToDictionary<T, K, V>(this IEnumerable<T> items, Func<T, K> key, Func<T, V> value);
    static IEnumerable<R> OfType<R>(this object items);
    static IEnumerable<R> Cast<R>(this object items);
}
