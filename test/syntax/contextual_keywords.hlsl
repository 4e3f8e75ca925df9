// Words that are modifiers before a type are plain names elsewhere.
struct Fields { int center, indices; };
int sample(int vertices) { return vertices + 1; }
RWStructuredBuffer<int> Out;

[numthreads(1, 1, 1)]
void main()
{
    precise float payload = 2;
    int point = 3, line = 4, linear = 5;
    Fields primitives = {6, 7};
    Out[0] = sample(payload);                        // expect: 3
    Out[1] = point * line + linear;                  // expect: 17
    Out[2] = primitives.center + primitives.indices; // expect: 13
}
