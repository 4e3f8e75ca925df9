// A backslash joins lines anywhere, even inside a token.
// args: -P
#def\
ine SU\
M(a, \
    b) a + \
    b
a: SUM(1, 2);  // check: a: 1 + 2;
b: a_name_that_is_longer_than_\
thirty_two_\
bytes 1.\
5e\
+3 "te\
xt" <\
<\
= /\
* a comment *\
/ end;         // check: b: a_name_that_is_longer_than_thirty_two_bytes 1.5e+3 "text" <<= end;
c: __LINE__;   // check: c: 19;
