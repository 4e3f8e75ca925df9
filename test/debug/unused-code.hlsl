// Without optimisation, code that nothing needs stays, for a debugger to step through.
// args: -O0
float half_of(float x)
{
    x /= 2;
    return x;
}

[numthreads(1, 1, 1)]
void main()
{
    float unused = 3;
    half_of(1);
    half_of(1);
}

// check: OpStore %unused %float_3
// check: %x ... OpFunctionParameter
// check-count: 2 OpFunctionCall
