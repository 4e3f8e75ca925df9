// Conditions use 64-bit integers, which turn unsigned as in C.
// args: -P
#if !(-7 / 2 == -3 && -7 % 2 == -1 && 7 / -2 == -3 && 7 % -2 == 1 && 6 * 7 - 2 == +40)
#error arithmetic
#endif
#if !((6 & 3) == 2 && (6 | 3) == 7 && (6 ^ 3) == 5 && ~5 == -6)
#error bits
#endif
#if !(1 << 40 == 0x10000000000 && -8 >> 1 == -4 && -8u >> 60 == 15)
#error shifts
#endif
#if !(-1 < 0 && -1 > 0u && 2 <= 2 && 2 >= 2 && !(3 <= 2) && !(2 >= 3))
#error comparisons
#endif
#if !((1, 2) == 2 && (1 ? -1 : 0u) > 0)
#error choices
#endif
finished // check: finished
