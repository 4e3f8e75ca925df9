/* Types and compiler hints that every layer uses. */
#ifndef HLSLC_BASE_COMMON_H
#define HLSLC_BASE_COMMON_H

/* The library must never abort its host, so only builds for tests and fuzzing have assertions. */
#if !defined(HLSLC_ASSERTIONS) && !defined(NDEBUG)
#define NDEBUG
#endif

#include <assert.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

#if defined(__GNUC__)
#define NORETURN __attribute__((noreturn))
#define NOINLINE __attribute__((noinline))
#define COLD __attribute__((cold))
#define UNLIKELY(condition) __builtin_expect(!!(condition), 0)
#elif defined(_MSC_VER)
#define NORETURN __declspec(noreturn)
#define NOINLINE __declspec(noinline)
#define COLD
#define UNLIKELY(condition) (condition)
#else
#define NORETURN _Noreturn
#define NOINLINE
#define COLD
#define UNLIKELY(condition) (condition)
#endif

typedef struct Context Context;

/* A half-open range in the one offset space that covers all files and macro expansions.
 * Offset 0 is nowhere. The two ends may lie in different expansions. */
typedef struct Span {
    uint32_t begin, end;
} Span;

#define NO_SPAN ((Span){0, 0})

static inline Span span_join(Span first, Span last)
{
    return (Span){first.begin, last.end};
}

static inline uint32_t min_u32(uint32_t a, uint32_t b)
{
    return a < b ? a : b;
}

static inline uint32_t max_u32(uint32_t a, uint32_t b)
{
    return a > b ? a : b;
}

static inline uint32_t round_up(uint32_t value, uint32_t multiple)
{
    /* NOLINTNEXTLINE(*DivideZero): callers pass alignments, which are never 0 */
    return (value + multiple - 1) / multiple * multiple;
}

#endif
