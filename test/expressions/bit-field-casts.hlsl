// A cast takes the bit-fields that share an integer as that integer, folded or not.
struct Nibbles { uint low : 4; uint high : 4; };
StructuredBuffer<uint> In; // data: 0x21
RWStructuredBuffer<uint3> Out;

[numthreads(1, 1, 1)]
void main()
{
    const Nibbles known = (Nibbles)0x21, listed = {1, 2};
    Nibbles unknown = (Nibbles)In[0];
    Out[0] = uint3(known.low, known.high, (uint)listed);      // expect: 1 2 33
    Out[1] = uint3(unknown.low, unknown.high, (uint)unknown); // expect: 1 2 33
}
