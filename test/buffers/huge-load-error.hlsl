// A value too large to move part by part meets a limit.
struct Huge { float cells[20000000]; };
RWByteAddressBuffer Bytes;

[numthreads(1, 1, 1)]
void main()
{
    Bytes.Store<Huge>(0, Bytes.Load<Huge>(4)); // error: part by part takes more than
}
