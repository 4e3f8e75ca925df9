// Flags and pragmas decide, place by place, what becomes of a warning.
// args(plain): -P
// args(quiet): -P -Wno-macro-redefined
// args(strict): -P -Werror=macro-redefined
#define A 1
#define A /* the same */ 1
#define A 2 // warning(plain): redefined // error(strict): redefined
#pragma warning(push)
#pragma warning(disable: 1519)
#define A 3
#pragma dxc diagnostic push
#pragma dxc diagnostic warning "-Wmacro-redefined"
#define A 4 // warning: redefined
#pragma dxc diagnostic pop
#define A 5
#pragma warning(pop)
#define A 6 // warning(plain): redefined // error(strict): redefined
_Pragma("dxc diagnostic ignored \"-Wmacro-redefined\"")
#define A 7
