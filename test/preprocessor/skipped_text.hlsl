// Skipped text may hold anything, but its comments, strings and splices still count.
// args: -P
// check-not: wrong
#if 0
wrong don't @ `
#unknown directive
/*
#else
*/
"/*" wrong # else
"wrong \" /* \
#else"
wrong \
#else
// a comment that goes on \
#else
wrong /* */ #else
#if nonsense (
#else
wrong
#endif
  /* before */ # /* between */ else
right // check: right
#endif
