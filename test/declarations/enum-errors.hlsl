// Enums need an integer base, the same in each declaration, and constant values.
// args: -T lib_6_6
int unknown;
enum Real : float { half_way }; // error: must be based on an integer type
enum Bare;                      // error: only with a base type
enum Early : uint;
enum Early : int { first };     // error: declared as another kind of enum
enum Values {
    fraction = 0.5,             // error: must be an integer constant, but has type
    varying = unknown,          // error: is not known at compile time
};
