// A variable that its own initializer reads.
struct Pair { float a, b; };
RWStructuredBuffer<float> Out;
static float total = total + 1; // warning: 'total' is read in its own initializer

float fill(out float x) { return x = 2; }

[numthreads(1, 1, 1)]
void main()
{
    float x = Out[0];
    {
        float x = x * 2;          // warning: 'x' is read in its own initializer
        Pair pair = {1, pair.a};  // warning: 'pair' is read in its own initializer
        Out[1] = x + pair.b;
    }
    float size = sizeof(size);
    float filled = fill(filled) + filled;
    float assigned = (assigned = 1) + assigned;
    Out[2] = size + filled + assigned + total;
}
