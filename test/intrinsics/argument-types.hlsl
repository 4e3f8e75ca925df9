// Which type wins among mixed, literal and bool arguments.
// args: -enable-16bit-types
RWStructuredBuffer<float> Out;

template <typename A, typename B> struct Same { static const bool value = false; };
template <typename A> struct Same<A, A> { static const bool value = true; };
template <typename Wanted, typename Found> bool is(Found x) { return Same<Wanted, Found>::value; }

[numthreads(1, 1, 1)]
void main()
{
    half h = 1;
    int i = -1;
    uint u = 1;
    double d = 1;
    bool b = true;
    Out[0] = is<half>(max(h, 2.0));              // expect: 1
    Out[1] = is<half>(h * sqrt(2.0));            // expect: 1
    Out[2] = is<half>(lerp(h, i, 0.5));          // expect: 1
    Out[3] = is<uint>(max(i, u));                // expect: 1
    Out[4] = is<float>(max(i, 0.5));             // expect: 1
    Out[5] = is<float>(sqrt(i));                 // expect: 1
    Out[6] = is<float>(abs(b));                  // expect: 1
    Out[7] = is<double>(min(d, h));              // expect: 1
    Out[8] = is<float3>(clamp(1.0f, i.xxx, 2));  // expect: 1
    Out[9] = is<int>(dot(i.xx, 2));              // expect: 1
    Out[10] = is<uint>(u * max(1, 2));           // expect: 1
    Out[11] = max(i, u) > 100;                   // expect: 1
    Out[12] = max(7, 2) / 2;                     // expect: 3
    Out[13] = (int)pow(10.0, 2.0);               // expect: 100
    Out[14] = firstbithigh(0x80000000);          // expect: 31
}
