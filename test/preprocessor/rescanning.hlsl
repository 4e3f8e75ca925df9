// A macro is not expanded inside itself, and a result is read again with the text after it.
// args: -P
#define SELF SELF + 1
#define PING PONG
#define PONG PING
#define CALL(f) f(2)
#define TWICE(x) x * x
#define ALIAS TWICE
#define OPEN TWICE(
#define NOTHING
#define SAME(x) x
a: SELF;                 // check: a: SELF + 1;
b: PING PONG;            // check: b: PING PONG;
c: CALL(TWICE);          // check: c: 2 * 2;
d: ALIAS(3);             // check: d: 3 * 3;
e: OPEN 4);              // check: e: 4 * 4;
f: TWICE NOTHING (5);    // check: f: TWICE (5);
g: SAME(SAME(SELF));     // check: g: SELF + 1;
h: SAME(SAME)(6);        // check: h: SAME(6);
i: SAME((7, 8));         // check: i: (7, 8);
j: TWICE /* a comment */
   (9);                  // check: j: 9 * 9;
k: SAME(
#ifdef SELF
   10
#else
   11
#endif
   );                    // check: k: 10;
l: -SAME(-1);            // check: l: - -1;
