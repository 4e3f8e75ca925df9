// A function with a result must not be able to reach its end.
// args: -T lib_6_6
enum Side { LEFT, RIGHT };
static const bool always = true;

int endless(int n) { while (true) { if (n) return 1; } }
int both(int n) { if (n) return 1; else return 2; }
int constant() { if (always) return 1; }
int covered(Side side) { switch (side) { case LEFT: return 1; case RIGHT: return 2; } }
int once() { do { return 1; } while (false); }

int partial(int n) { if (n) return 1; }            // error: can reach its end
int broken(int n) { for (;;) { if (n) break; } }   // error: can reach its end
int open(int n) { switch (n) { case 0: return 1; } } // error: can reach its end
int empty() { return; }                            // error: must return a value of type 'int'
void extra() { return 1; }                         // error: returns 'void', found a value
