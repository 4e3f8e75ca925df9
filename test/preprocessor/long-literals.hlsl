// A decimal literal is rounded once, to the nearest value or to the even one, however long it is.
RWStructuredBuffer<uint> Out;

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = asuint(3.14159265358979323846f); // expect: 0x40490fdb
    Out[1] = asuint(1.000000059604644775390625f); // expect: 0x3f800000
    Out[2] = asuint(1.000000178813934326171875f); // expect: 0x3f800002
    Out[3] = asuint(16777217.00000000000000000000000000000000000000001f); // expect: 0x4b800001
    Out[4] = asuint(340282346638528859811704183484516925440.0f); // expect: 0x7f7fffff
    Out[5] = asuint(1.17549435082228750797e-38f); // expect: 0x00800000
    Out[6] = asuint(7.0064923216240854e-46f); // expect: 1
    Out[7] = asuint(7.0064923216240853e-46f); // expect: 0
    Out[8] = asuint(1e30f); // expect: 0x7149f2ca
}
