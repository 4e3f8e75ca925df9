// Assignments, stray semicolons and precedence in conditions.
#define NOTHING
RWStructuredBuffer<uint> Out;

[numthreads(1, 1, 1)]
void main(uint a : SV_GroupIndex)
{
    uint b = Out[0];
    if (a = b) // warning: this condition assigns // fix: = -> ==
        b++;
    else if (a |= 2) // warning: write '!=' to compare // fix: |= -> !=
        b--;
    while (a = Out[b]) // warning: this condition assigns // fix: = -> ==
        b++;
    do
        b++;
    while (a = Out[b]); // warning: this condition assigns // fix: = -> ==
    if ((a = b))
        b++;
    if (a += b)
        b++;

    if (a & 1 == 0) // warning: '==' is evaluated before '&' // fix: -> ( // fix: -> )
        b++;
    b += a != 2 | b;         // warning: '!=' is evaluated before '|' // fix: -> ( // fix: -> )
    b += a << 1 + b;         // warning: '+' is evaluated before '<<' // fix: -> ( // fix: -> )
    b += a + (b > 1) ? 1 : 2; // warning: '+' is evaluated before '?:' // fix: -> ( // fix: -> )
    b += (a & 1) == 0;
    b += a & (b == 0);
    b += a < 1 & b < 2 & a != b;

    if (a > 1); // warning: this ';' is the whole body of the 'if' // fix: ; ->
    if (a > 2)
        ;
    if (a > 3) NOTHING;
    if (a > 4); else b++;
    for (uint i = 0; i < a; i++); // warning: the whole body of the loop // fix: ; ->
    {
        b++;
    }
    while (b++ < 9); // warning: the whole body of the loop // fix: ; ->
        a++;
    while (b++ < 20);
    Out[1] = a + b;
}
