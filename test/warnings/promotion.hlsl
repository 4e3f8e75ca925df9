// Plain -WX makes no error of advice, but -Wall and a warning's own name do.
// args(plain): -WX
// args(near): -WX -Wno-unused-label
// args(all): -WX -Wall
// args(named): -WX -Wunused-value
// args(off): -WX -Wno-unused-value -Wno-conversion -Wall
RWStructuredBuffer<int> Out;

[numthreads(1, 1, 1)]
void main()
{
    abs(Out[0]);  // warning(plain): not used // warning(near): not used
                  // error(all): not used // error(named): not used
    Out[1] = 0.5; // warning(plain): becomes 0 // warning(near): becomes 0
                  // error(all): becomes 0 // warning(named): becomes 0
}
