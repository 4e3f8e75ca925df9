// Insertion sort and a binary search in a local array, indexed at run time.
RWStructuredBuffer<float4> Data;

void sort(inout float values[24])
{
    for (int i = 1; i < 24; i++) {
        float value = values[i];
        int k = i;
        for (; k > 0 && values[k - 1] > value; k--)
            values[k] = values[k - 1];
        values[k] = value;
    }
}

int rank_of(float values[24], float wanted)
{
    int low = 0, high = 24;
    while (low < high) {
        int middle = (low + high) / 2;
        if (values[middle] < wanted)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

[numthreads(64, 1, 1)]
void main(uint id : SV_DispatchThreadID)
{
    float state = Data[id].x, total = 0;
    for (int pass = 0; pass < 8; pass++) {
        float values[24];
        for (int i = 0; i < 24; i++)
            values[i] = state = frac(state * 37.3 + 0.17);
        sort(values);
        total += values[12] + rank_of(values, 0.5);
    }
    Data[id].y = total;
}
