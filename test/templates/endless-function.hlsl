// So does a function that always asks for another instance.
// args: -T lib_6_6
template <int N> int deep() { return deep<N + 1>(); } // error: more than 256 deep
export int f() { return deep<0>(); }
