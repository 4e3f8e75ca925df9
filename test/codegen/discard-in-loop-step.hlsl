// A loop's step, or the condition of a `do`, may discard.
// args(kill): -T ps_6_0
// args(demote): -T ps_6_0 -fspv-target-env=vulkan1.3
// expect SV_Target: 8 3
StructuredBuffer<int> In; // data: 5 2

int next(int i)
{
    clip(100 - i);
    return i + 1;
}

float2 main() : SV_Target
{
    int sum = 0, steps = 0;
    for (int i = 0; i < In[0]; i = next(i)) {
        if (i == In[1])
            continue;
        sum += i;
    }
    do {
        if (++steps == 1)
            continue;
    } while (next(steps) < 4);
    return float2(sum, steps);
}
