#line 8 "/root/wt/front/test/preprocessor/splices.hlsl"
a: 1 + 2;
b: a_name_that_is_longer_than_thirty_two_bytes 1.5e+3 "text" <<= end;
#line 19 "/root/wt/front/test/preprocessor/splices.hlsl"
c: 19;
