#line 6 "/root/wt/front/test/preprocessor/conditions.hlsl"
right


right


right




right







right





right
