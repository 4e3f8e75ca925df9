// Pragmas that matter to a later compile are printed; the others act at once.
// args: -P
#define SIZE 1
#pragma push_macro("SIZE")
#undef SIZE
#define SIZE 2
a: SIZE; // check: a: 2;
#pragma pop_macro("SIZE")
b: SIZE; // check: b: 1;
#define ORDER row_major
#pragma pack_matrix(ORDER) // check: #pragma pack_matrix(row_major)
#pragma vendor SIZE        // check: #pragma vendor SIZE
#define TWICE(x) x x
TWICE(_Pragma("repeated")) // check-count: 2 #pragma repeated
#pragma message("two " "parts") // warning: two parts
#define QUIET 3206
#pragma warning(disable: QUIET) // check: #pragma warning(disable: 3206)
