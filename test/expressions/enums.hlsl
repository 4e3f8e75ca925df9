// Arithmetic on one enum gives that enum; with a number, the enum adapts to the number.
// args: -enable-16bit-types
enum Flag { None, Read, Write, Both };
enum class Mode : uint { Off, On };
StructuredBuffer<int> In; // data: 1
RWStructuredBuffer<int4> Out;

[numthreads(1, 1, 1)]
void main()
{
    Flag flag = (Flag)In[0];
    Flag both = flag | Write;
    flag |= Write;
    flag &= ~Read;
    Mode mode = (Mode)In[0];
    Out[0] = int4(both, flag, mode == Mode::On, (int)mode);          // expect: 3 2 1 1
    Out[1] = int4(uint16_t(0) - flag, flag * 1.75, !flag, both + 1); // expect: 65534 3 0 4
}
