// Attributes may follow a name, be empty or end in a comma, and strings in them join.
RWStructuredBuffer<int> Out [[vk::binding(3)]]; // check: OpDecorate %Out Binding 3
[] [[]] [[vk::binding(5),]] StructuredBuffer<int> In; // data: 7
// check: OpDecorate %In Binding 5

[numthreads(1, 1, 1)] [shader("com" "pute")]
void main()
{
    Out[0] = In[0]; // expect: 7
}
