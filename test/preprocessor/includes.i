#line 2 "/root/wt/front/test/preprocessor/headers/once.hlsli"
once_text
#line 4 "/root/wt/front/test/preprocessor/headers/guarded.hlsli"
guarded_text
#line 4 "/root/wt/front/test/preprocessor/headers/guarded.hlsli"
guarded_text
#line 4 "/root/wt/front/test/preprocessor/headers/half_guarded.hlsli"
unguarded_text
#line 4 "/root/wt/front/test/preprocessor/headers/half_guarded.hlsli"
unguarded_text
#line 1 "/root/wt/front/test/preprocessor/headers/inner/near.hlsli"
near_text
#line 1 "/root/wt/front/test/preprocessor/headers/beside_outer.hlsli"
outer_text
#line 25 "/root/wt/front/test/preprocessor/includes.hlsl"
has_include_text
