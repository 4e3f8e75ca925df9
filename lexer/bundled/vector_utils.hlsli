// hlsl::slice, which takes a run of components out of a vector.
#pragma once
#if __HLSL_VERSION >= 2021
#include <enable_if>
namespace hlsl {
// `Count` components, from number `First` on.
template <int First, int Count, class T, int Length>
typename enable_if<(First + Count <= Length), vector<T, Count> >::type slice(vector<T, Length> whole) {
    vector<T, Count> part = 0;
    [unroll] for (int i = First; i < First + Count; i++) part[i - First] = whole[i];
    return part;
}
// The first `Count` components.
template <int Count, class T, int Length> vector<T, Count> slice(vector<T, Length> whole) {
    return slice<0, Count>(whole);
}
}
#endif
