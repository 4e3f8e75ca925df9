// `#pragma warning` takes lists of names, and what a header sets lasts after it.
// args(plain): -P
// args(silent): -P -no-warnings
// args(strict): -P -Werror
#define A 1
#pragma warning(error: "macro-redefined"; disable: "extra-tokens" conversion)
#define A 2     // error: redefined
#undef B extra
#pragma warning(default: "macro-redefined")
#define A 3     // warning(plain): redefined // error(strict): redefined
#pragma dxc diagnostic warning "-Wmacro-redefined"
#define A 4     // warning(plain): redefined // warning(strict): redefined
#include "headers/quiet.hlsli"
#define A 5
