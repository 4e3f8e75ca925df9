#line 7 "/root/wt/front/test/preprocessor/pragmas.hlsl"
a: 2;

b: 1;

#pragma pack_matrix(row_major)
#pragma vendor SIZE

#pragma repeated
#line 14 "/root/wt/front/test/preprocessor/pragmas.hlsl"
#pragma repeated
#pragma message("two " "parts")

#pragma warning(disable: 3206)
