#line 3 "/root/wt/front/test/preprocessor/queries.hlsl"
warnings: 1 0;
features: 1 0;
level: 0;
#line 20 "folder\\made.hlsl"
file: "folder\\made.hlsl" 20;
