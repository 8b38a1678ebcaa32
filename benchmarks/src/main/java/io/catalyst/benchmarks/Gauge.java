package io.catalyst.benchmarks;

/** What a server can say of itself. */
public enum Gauge {
    ALLOCATED_BYTES,
    THREAD_CPU_NANOS,
    COMPILER_MILLIS,
    THREADS,
    LIVE_HEAP_BYTES
}
