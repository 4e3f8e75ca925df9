// The flag lays out every matrix of a byte address buffer by rows, and leaves other buffers alone.
// args: -fspv-use-legacy-buffer-matrix-order
ByteAddressBuffer In;                  // data: f32 1 2 3 4 5 6
StructuredBuffer<float2x2> Structured; // data: f32 1 2 3 4
RWByteAddressBuffer Out;
struct Holder { float2x3 matrices[1]; };

[numthreads(1, 1, 1)]
void main()
{
    Out.Store(0, In.Load<float2x3>(0)[1]);           // expect: f32 4 5 6
    Out.Store(12, In.Load<Holder>(0).matrices[0][0]); // expect: f32 1 2 3
    Out.Store(24, float2x2(7, 8, 9, 10));            // expect: f32 7 8 9 10
    Out.Store(40, Structured[0][0]);                 // expect: f32 1 3
}
