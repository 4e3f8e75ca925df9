// -P keeps apart the tokens that would otherwise read as one.
// args: -P
#define SAME(x) x
signs: SAME(+)+ SAME(-)SAME(-);  // check: signs: + + - -;
words: SAME(a)b SAME(1)e SAME(1e)+2; // check: words: a b 1 e 1e +2;
period: SAME(.)5 SAME(1).x;      // check: period: . 5 1 .x;
tight: SAME(f)(SAME(a),-SAME(b)); // check: tight: f(a,-b);
