// Load<T> and Store<T> align each scalar to its size and honour a matrix's orientation.
// args(columns): -Zpc
// args(rows): -Zpr
struct Item { bool flag; double wide; row_major int2x2 by_row; int list[2]; };
ByteAddressBuffer In; // data: u32 7 0 f64 2.5 i32 1 2 3 4 5 6
RWByteAddressBuffer Out;

[numthreads(1, 1, 1)]
void main()
{
    Item item = In.Load<Item>(0);
    item.wide *= 2;
    item.by_row[0] = item.by_row[1];
    Out.Store<Item>(0, item);
    Out.Store(40, In.Load<int2x3>(16)[0]);
}
// expect(columns) Out: u32 1 _ f64 5 i32 3 4 3 4 5 6 1 3 5
// expect(rows) Out: u32 1 _ f64 5 i32 3 4 3 4 5 6 1 2 3
