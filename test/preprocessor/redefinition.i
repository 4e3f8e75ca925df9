#line 9 "/root/wt/front/test/preprocessor/redefinition.hlsl"
values: c+b 2 3;
