// Buffers in a local array and in a struct that a loop changes, with an atomic on the chosen one.
StructuredBuffer<int> In; // data: 1 3
RWStructuredBuffer<int> A; // data: 0 0 0
RWStructuredBuffer<int> B; // data: 0 0 0
// expect A: 10 11 12
// expect B: 5 0 0

struct Writer {
    RWStructuredBuffer<int> target;
    int next;
    void push(int value) { target[next++] = value; }
};

[numthreads(1, 1, 1)]
void main()
{
    Writer writer = {A, 0};
    for (int i = 0; i < In[1]; i++)
        writer.push(10 + i);
    RWStructuredBuffer<int> both[2] = {A, B};
    InterlockedAdd(both[In[0]][0], 5);
}
