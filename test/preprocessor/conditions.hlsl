// #if computes in 64 bits with C's conversions, and leaves skipped operands alone.
// args: -P -D FLAG -D LEVEL=3
// check-not: wrong
// check-count: 6 right
#if FLAG == 1 && LEVEL * 2 + 1 == 7 && !UNDEFINED && defined FLAG && !defined(OTHER) && true
right
#endif
#if -1 < 0 && -1 > 0u && -7 / 2 == -3 && -7 % 2 == -1 && -8 >> 1 == -4 && 1 << 40 > 0xFFFFFFFF
right
#endif
#if (0 && 1 / 0) || (1 ? 010 : 1 % 0) == 8 && 'A' == 65 && '\n' == 10 && (~0 ^ 5 | 1 & 3) == -5
right
#endif
#if 0
wrong
#elif LEVEL == 3
right
#elif 1 / 0
wrong
#else
wrong
#endif
#define HAS_FLAG defined(FLAG)
#if HAS_FLAG && (1 ? -1 : 0u) > 0 && (0 ? 1 : 0 ? 2 : 3) == 3
right
#endif
#undef FLAG
#ifdef FLAG
wrong
#else
right
#endif
