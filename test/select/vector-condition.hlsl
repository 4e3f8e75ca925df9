// Under HLSL 2021 each vector operator is reported, nested ones too, with edits that rewrite it.
[numthreads(1, 1, 1)]
void main()
{
    int2 a = 1, b = 2;
    a = a ? a : b;   // error: use 'select'
                     // fix: -> select(
                     // fix: -> )
    a = a && b;      // error: use 'and'
                     // fix: -> and(
    a = a.x || b;    // error: use 'or'
                     // fix: -> or(
    a = (a && b)     // error: use 'and'
        ? a          // error: use 'select'
        : b ? 1 : 2; // error: use 'select'
}
