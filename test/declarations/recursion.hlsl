// Only functions that the entry point reaches must be defined and free of recursion.
int unreached(int n) { return unreached(n); }
int missing();
int odd(int n);
int even(int n) { return n ? odd(n - 1) : 1; } // error: 'even' calls itself
int odd(int n) { return n ? even(n - 1) : 0; } // note: 'odd' calls 'even' here

[numthreads(1, 1, 1)]
void main()
{
    even(2);
    missing(); // error: 'missing' is declared but never defined
}
