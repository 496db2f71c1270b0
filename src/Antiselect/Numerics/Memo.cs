using System.Collections.Concurrent;

namespace Antiselect.Numerics;

/// <summary>
/// Remembers immutable results by the fingerprint of their inputs, so that a sweep computes once what it does not change.
/// Memory is bounded: when the young generation fills, the old one is dropped.
/// </summary>
internal static class Memo
{
    private const long GenerationBytes = 24 << 20;
    private static ConcurrentDictionary<(Type, Fingerprint), object> young = new();
    private static ConcurrentDictionary<(Type, Fingerprint), object> old = new();
    private static long bytes;

    public static T Get<T>(Fingerprint key, Func<T> compute, Func<T, long> size)
        where T : class
    {
        if (young.TryGetValue((typeof(T), key), out object? known))
        {
            return (T)known;
        }

        T value = old.TryGetValue((typeof(T), key), out known) ? (T)known : compute();
        if (Interlocked.Add(ref bytes, size(value) + 200) > GenerationBytes && Interlocked.Exchange(ref bytes, 0) > GenerationBytes)
        {
            old = Interlocked.Exchange(ref young, new());
        }

        young[(typeof(T), key)] = value;
        return value;
    }

    public static void Clear() => (young, old, bytes) = (new(), new(), 0);
}
