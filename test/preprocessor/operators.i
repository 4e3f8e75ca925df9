#line 12 "/root/wt/front/test/preprocessor/operators.hlsl"
a: "VALUE" "7" "";
b: "x+ \"y\\n\"";
c: tVALUE t7;
d: 7 1.5f <<=;
e: [] [xz] [y];
f: w xy z;
g: log(1) log(1,) log(1, 2, 3);
h: list() list(1, 2) "1,2, 3";
