// All the buffers in the heap share one array of counters, after the heap itself.
// check: OpDecorate %ResourceDescriptorHeap Binding 0
// check: OpDecorate %counter_var_ResourceDescriptorHeap Binding 1
// check-count: 1 OpName %counter_var_ResourceDescriptorHeap
[numthreads(1, 1, 1)]
void main()
{
    AppendStructuredBuffer<uint> numbers = ResourceDescriptorHeap[0];
    ConsumeStructuredBuffer<float> reals = ResourceDescriptorHeap[1];
    numbers.Append(reals.Consume());
}
