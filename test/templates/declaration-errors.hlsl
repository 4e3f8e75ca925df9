// Templates and specializations that are declared wrongly.
// args: -T lib_6_6
template <typename T = int, typename U> struct Gap {}; // error: needs a default, as the one before
template <typename T> struct Box {};
template <typename T> struct Box {};             // error: redefinition of 'Box'
template <int N> struct Box;                     // error: declared with other template parameters
template <> struct Box<int> {};
template <> struct Box<int> {};                  // error: redefinition of 'Box'
template <typename T> struct Box<vector<T, 2> > {};
template <typename U> struct Box<vector<U, 2> > {}; // error: redefinition of 'Box'
template <> struct Gone {};                      // error: needs the name and arguments of a template

template <typename T> void act(T) {}
template <typename T> void act<Box<T> >(Box<T>) {} // error: cannot be partly specialized
template <> void act(int) {}
template <> void act(int) {}                     // error: redefinition of 'act'

template <typename T, typename U> struct Pair {};
template <typename T> struct Pair<T, int> {};
template <typename T> struct Pair<int, T> {};
static Pair<int, int> tie;                       // error: more than one specialization of 'Pair' fits

template <typename T> struct Hiding { int T; };  // error: 'T' hides a template parameter
static Hiding<int> hiding;
