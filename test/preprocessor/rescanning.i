#line 12 "/root/wt/front/test/preprocessor/rescanning.hlsl"
a: SELF + 1;
b: PING PONG;
c: 2 * 2;
d: 3 * 3;
e: 4 * 4;
f: TWICE (5);
g: SELF + 1;
h: SAME(6);
i: (7, 8);
j: 9 * 9;

k: 10;






l: - -1;
