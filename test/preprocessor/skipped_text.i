#line 23 "/root/wt/front/test/preprocessor/skipped_text.hlsl"
right
