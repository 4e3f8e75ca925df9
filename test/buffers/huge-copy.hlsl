// A value far too large to move part by part is copied by a loop.
// check-count: 2 OpLoopMerge
struct Huge { float cells[20000000]; };
RWByteAddressBuffer Bytes;

[numthreads(1, 1, 1)]
void main()
{
    Bytes.Store<Huge>(0, Bytes.Load<Huge>(4));
}
