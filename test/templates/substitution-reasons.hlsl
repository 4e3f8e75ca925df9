// The note on a candidate says what went wrong when its arguments were substituted.
template <bool B> struct Require {};
template <> struct Require<true> { using type = int; };
template <typename T> typename Require<sizeof(T) == 8>::type wide(T x); // note: no type named 'type'

[numthreads(1, 1, 1)]
void main()
{
    wide(1u); // error: no matching function
}
