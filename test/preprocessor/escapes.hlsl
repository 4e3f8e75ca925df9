// Escapes and suffixes of literals.
// args: -enable-16bit-types
RWStructuredBuffer<uint> Out;

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = '\n';     // expect: 10
    Out[1] = '\101';   // expect: 65
    Out[2] = '\x7f';   // expect: 127
    Out[3] = '\u00e9'; // expect: 0xc3a9
    Out[4] = 'ab';     // expect: 0x6162
    Out[5] = '\q';     // expect: 113 // warning: unknown escape '\q'
    Out[6] = sizeof(1.0f16) * 100 + sizeof(1.0f32) * 10 + sizeof(1.0f64); // expect: 248
    Out[7] = -1llu >> 62; // expect: 3
}
