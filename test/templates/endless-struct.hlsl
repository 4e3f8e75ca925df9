// A template that never ends meets a limit.
// args: -T lib_6_6
template <int N> struct Deep { Deep<N + 1> inner; }; // error: more than 256 deep
static Deep<0> deep;
