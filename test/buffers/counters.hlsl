// Incrementing gives the count before; decrementing gives the count after.
ConsumeStructuredBuffer<int2> In; // data: 1 2 3 4 5 6
// data counter.var.In: 3
AppendStructuredBuffer<int2> Out;
RWStructuredBuffer<uint> Steps;

[numthreads(1, 1, 1)]
void main()
{
    Out.Append(In.Consume()); // expect: 5 6
    Out.Append(In.Consume()); // expect: 3 4
    Steps[0] = Steps.IncrementCounter(); // expect: 0
    Steps[1] = Steps.IncrementCounter(); // expect: 1
    Steps[2] = Steps.DecrementCounter(); // expect: 1
}
// expect counter.var.In: 1
// expect counter.var.Out: 2
