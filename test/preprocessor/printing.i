#line 4 "/root/wt/front/test/preprocessor/printing.hlsl"
signs: + + - -;
words: a b 1 e 1e +2;
period: . 5 1 .x;
tight: f(a,-b);
