// Guards and #pragma once keep a file out. The search starts at the includer and works outwards.
// args: -P
#include "headers/once.hlsli"
#include "headers/inner/../once.hlsli"
#include "headers\once.hlsli"
// check-count: 1 once_text

#define GUARDED_PATH "headers/guarded.hlsli"
#include GUARDED_PATH
#include GUARDED_PATH
#undef GUARDED
#include GUARDED_PATH
// check-count: 2 guarded_text

#include "headers/half_guarded.hlsli"
#include "headers/half_guarded.hlsli"
// check-count: 2 unguarded_text

#include "headers/outer.hlsli"
// check: near_text
// check-not: far_text
// check: outer_text

#if __has_include("headers/once.hlsli") && !__has_include(<absent.hlsli>)
has_include_text // check: has_include_text
#endif
