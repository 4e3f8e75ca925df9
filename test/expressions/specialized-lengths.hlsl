// Lengths that are computed alike from specialization constants make one type.
// args: -HV 2016
[[vk::constant_id(0)]] const int Count = 2; // data: 3
[[vk::constant_id(1)]] const int Same = Count;
static const int Twice = Count * 2;
RWStructuredBuffer<int> Out;

int last(int list[Count > 2 ? Twice + 1 : -(-Count)]) { return list[list.Length - 1]; }

[numthreads(1, 1, 1)]
void main()
{
    int list[Count > 2 ? Twice + 1 : -(-Count)], fixed[5];
    for (uint i = 0; i < list.Length; i++)
        list[i] = i * 10;
    Out[0] = last(list);   // expect: 60
    Out[1] = fixed.Length; // expect: 5
}
