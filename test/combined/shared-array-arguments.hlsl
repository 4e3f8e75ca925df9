// A shared array is passed by reference, so that the invocations keep each other's writes. A
// function that has a second way to it sees one array.
int by_buffer(inout int a[2], uint row);
struct Row
{
    int v[2];
    int relay(uint row) { return by_buffer(v, row); }
};
RWStructuredBuffer<Row> Rows; // data: 1 2  3 4  5 6
RWStructuredBuffer<int> Out;
groupshared int Pair[2], Each[2], Other;

int first() { return Pair[0]; }
int by_name(inout int a[2]) { a[0] += 10; return first(); }
int twice(inout int a[2], inout int b[2]) { a[0] += 10; int seen = b[0]; b = a; return seen; }
int by_reference(groupshared int a[2]) { return by_name(a); }
int by_buffer(inout int a[2], uint row) { a[0] += 10; return Rows[row].v[0]; }
void own_element(inout int a[2], uint id) { a[id] = Other + id; }

[numthreads(2, 1, 1)]
void main(uint id : SV_GroupIndex)
{
    Other = 20;
    GroupMemoryBarrierWithGroupSync();
    own_element(Each, id);
    GroupMemoryBarrierWithGroupSync();
    if (id)
        return;
    Pair[0] = Pair[1] = 1;
    Out[0] = by_name(Pair);               // expect: 11
    Out[1] = twice(Pair, Pair);           // expect: 21
    Out[2] = by_reference(Pair);          // expect: 31
    Out[3] = Pair[0];                     // expect: 31
    Out[4] = by_buffer(Rows[0].v, 0);     // expect Out: 11
    Out[5] = twice(Rows[1].v, Rows[1].v); // expect Out: 13
    Out[6] = Each[0] * 100 + Each[1];     // expect: 2021
    Out[7] = Rows[2].relay(2);            // expect Out: 15
    // expect Rows: 11 2  13 4  15 6
}
