// A directive or operator that lacks an operand says what it expected.
// args: -P
#ifdef 1                       // error: expected a macro name, found '1'
#endif
#undef                         // error: expected a macro name, found the end of the line
#if defined()                  // error: expected a macro name after 'defined', found ')'
#endif
#define A(1)                   // error: expected a parameter name, found '1'
#define B ## b                 // error: '##' needs a token on each side
#"text"                        // error: expected a directive's name
#line 1.5                      // error: expected a line number
#line 10 name                  // error: expected a file name in quotes
#include ""                    // error: the file name is empty
#define OPEN <header.hlsli
#include OPEN                  // error: expected '>' after the file name
#if __has_include(1            // error: expected a file name
#endif
#if __has_feature()            // error: expected a name and ')'
#endif
#if __has_builtin              // error: expected '('
#endif
#if __has_warning(1            // error: expected a string
#endif
#pragma pack_matrix row_major  // error: expected '(' after 'pack_matrix'
#pragma pack_matrix(row_major  // error: expected ')'
#pragma message(1)             // warning: expected a string
#pragma push_macro(A)          // warning: expected a macro name in quotes
#pragma pop_macro "A"          // warning: expected '('
#pragma pop_macro("A")         // warning: macro 'A' was not pushed
#pragma dxc diagnostic quiet   // warning: expected 'push', 'pop', 'ignored', 'warning' or 'error'
#pragma dxc diagnostic error 1 // warning: expected a flag in quotes
