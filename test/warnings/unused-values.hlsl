// A statement that only computes a value.
#define NEXT(x) (x + 1)
#define ONE 1
RWStructuredBuffer<uint> Out;
Texture2D Image;

uint count() { return Out.IncrementCounter(); }

[numthreads(1, 1, 1)]
void main(uint a : SV_GroupIndex)
{
    float x = a, whole;
    x == 2;              // warning: write '=' to assign // fix: == -> =
    x < 2;               // warning: the result of this comparison is not used
    ONE + x;             // warning: this value is not used
    saturate(x);         // warning: the result of 'saturate' is not used
    select(a > 1, x, 0); // warning: the result of 'select' is not used
    Image.Load(0);       // warning: this value is not used
    count() + 1;         // warning: this value is not used
    for (uint i = 0; i < a; i + 1) // warning: this value is not used
        break;

    count();
    Out.IncrementCounter();
    modf(x, whole);
    a > 1 && a++;
    a > 1 ? a++ : 0;
    (void)x;
    NEXT(x);
    Out[0] = a + whole;
}
