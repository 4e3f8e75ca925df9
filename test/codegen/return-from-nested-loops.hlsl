// An inlined function returns from inside two loops and a switch, and its caller goes on.
StructuredBuffer<int> In; // data: 3 4 7 100
RWStructuredBuffer<int> Out;

int find(int wanted, inout int visited)
{
    for (int i = 0; i < In[0]; i++) {
        for (int k = 0; k < In[1]; k++) {
            visited++;
            switch (i * 4 + k - wanted) {
            case 0: return i * 10 + k;
            case -1: continue;
            }
            visited += 100;
        }
    }
    return -1;
}

[numthreads(1, 1, 1)]
void main()
{
    int visited = 0;
    Out[0] = find(In[2], visited); // expect: 13
    Out[1] = visited;              // expect: 608
    Out[2] = find(In[3], visited); // expect: -1
    Out[3] = visited;              // expect: 1820
}
