// Each faulty directive gives one error, and the rest of the file is still read.
// args: -P
#defin A 1               // error: did you mean 'define'? // fix: defin -> define
#define 1                // error: expected a macro name, found '1'
#define B(x, x)          // error: two parameters named 'x'
#define C(x) #y          // error: expected a macro parameter after '#'
#define D(x) x ##        // error: '##' needs a token on each side
#define E(x, ..., y)     // error: expected ')' after '...'
#define PAIR(a, b) a ## b // note: 'PAIR' is defined here
PAIR(1)                  // error: takes 2 arguments, but is given 1
PAIR(+, -)               // error: '+-', which is not one token
#if 1 +                  // error: expected a value, found the end of the line
#endif
#if 1 / 0                // error: division by zero
#endif
#if 1.5                  // error: expected an integer
#endif
#if AT_LEAST(1, 2)       // error: 'AT_LEAST' is called
#else
#else                    // error: expected #endif after #else
#endif extra             // warning: extra tokens after #endif
#endif                   // error: #endif without #if
#include nothing         // error: expected a file name
#line x                  // error: expected a line number
#pragma pack_matrix(row) // error: expected 'row_major' or 'column_major'
#error it's over
// error -1: it's over
#ifndef UNCLOSED         // error: has no #endif
PAIR(1,                  // error: no closing ')'
