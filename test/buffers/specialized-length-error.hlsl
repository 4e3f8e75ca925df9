// A buffer's layout cannot wait for a specialization constant.
[[vk::constant_id(0)]] const int Count = 2;
struct Row { float cells[Count]; };
RWByteAddressBuffer Bytes;

[numthreads(1, 1, 1)]
void main()
{
    Bytes.Store<Row>(0, (Row)1); // error: needs a length that is known when compiling
}
