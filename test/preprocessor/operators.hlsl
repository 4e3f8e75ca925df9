// # and ## take their operands as written; variadic macros may drop a comma.
// args: -P
#define VALUE 7
#define QUOTE(x) #x
#define QUOTE_VALUE(x) QUOTE(x)
#define JOIN(a, b) a ## b
#define JOIN3(a, b, c) [a ## b ## c]
#define REGISTER(n) JOIN(t, n)
#define LOG(format, ...) log(format, ## __VA_ARGS__)
#define NAMED(rest...) list(rest)
#define QUOTE_ALL(...) #__VA_ARGS__
a: QUOTE(VALUE) QUOTE_VALUE(VALUE) QUOTE();  // check: a: "VALUE" "7" "";
b: QUOTE(  x+ /**/ "y\n"  );                 // check: b: "x+ \"y\\n\"";
c: JOIN(t, VALUE) REGISTER(VALUE);           // check: c: tVALUE t7;
d: JOIN(VAL, UE) JOIN(1, .5f) JOIN(<<, =);   // check: d: 7 1.5f <<=;
e: JOIN3(, , ) JOIN3(x, , z) JOIN3(, y, );   // check: e: [] [xz] [y];
f: JOIN(w x, y z);                           // check: f: w xy z;
g: LOG(1) LOG(1,) LOG(1, 2, 3);              // check: g: log(1) log(1,) log(1, 2, 3);
h: NAMED() NAMED(1, 2) QUOTE_ALL(1,2, 3);    // check: h: list() list(1, 2) "1,2, 3";
