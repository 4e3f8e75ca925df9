// A macro that doubles forty times is refused.
// args: -P
#define TWO(x) x ## x
#define DOUBLE(x) TWO(x)
#define FIVE(x) DOUBLE(DOUBLE(DOUBLE(DOUBLE(DOUBLE(x)))))
FIVE(FIVE(FIVE(FIVE(FIVE(FIVE(FIVE(FIVE(a)))))))) // error: macros expand to more than
