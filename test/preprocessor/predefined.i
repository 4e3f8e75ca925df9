#line 4 "/root/wt/front/test/preprocessor/predefined.hlsl"
language: 2021 1 1;


target: 6 7 13 13;


spirv: 1 1 6 1;


counter: 0 1 0;
attributes: 1 0;

undefined: __spirv__;
#line 100 "generated.hlsl"
place: 100 "generated.hlsl";
