// Load<T> and Store<T> follow the order that T is written with, or that the value is declared with.
// args(columns): -Zpc
// args(rows): -Zpr
ByteAddressBuffer In; // data: i32 1 2 3 4 5 6 7 8
RWByteAddressBuffer Bytes;
RWStructuredBuffer<int4> Out;
typedef row_major int2x2 ByRows;
struct Pair { column_major int2x2 list[2]; };

[numthreads(1, 1, 1)]
void main()
{
    ByRows rows = In.Load<ByRows>(0);
    Out[0] = (int4)rows;                            // expect: 1 2 3 4
    Out[1] = (int4)In.Load<column_major int2x2>(0); // expect: 1 3 2 4
    Out[2] = (int4)In.Load<ByRows[2]>(0)[1];        // expect: 5 6 7 8
    Pair pair = {rows, rows};
    Bytes.Store(0, rows);
    Bytes.Store<column_major int2x2>(16, rows);
    Bytes.Store(32, pair.list[1]);
    Bytes.Store<ByRows>(48, pair.list[1]);
    // expect Bytes: i32 1 2 3 4  1 3 2 4  1 3 2 4  1 2 3 4
}
