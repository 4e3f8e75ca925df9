// Each mistake gives one message, and what was declared around it stays declared.
float add(float a, float b { return a + b; } // error: expected ')', found '{' // note: to match

struct Pair {
    float first() { return a +; } // error: expected an expression, found ';'
    float a, b;
};

[numthreads(1, 1, 1)]
void main()
{
    float x = (1 + 2;          // error: expected ')', found ';'
    x = add(x x);              // error: expected ')', found 'x'
    float list[2] = {1 2};     // error: expected ',' or '}', found '2'
    x = list[0;                // error: expected ']', found ';'
    x = x > 0 ? 1;             // error: expected ':', found ';'
    if (x > 1 { x = 2; }       // error: expected ')', found '{'
    Pair pair = (Pair)0;
    pair.                      // error: expected the name of a member, found 'float'
    float y = pair.first();
    x = pair.;                 // error: expected the name of a member, found ';'
    else x = y;                // error: expected a statement, found the keyword 'else'
}
