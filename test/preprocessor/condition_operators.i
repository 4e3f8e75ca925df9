#line 18 "/root/wt/front/test/preprocessor/condition_operators.hlsl"
finished
