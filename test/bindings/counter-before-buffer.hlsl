// A counter is declared before the buffer whose decoration names it.
// args: -fspv-reflect
// check-next: %counter_var_Items = OpVariable
// check-next: %Items = OpVariable
RWStructuredBuffer<uint> Items;

[numthreads(1, 1, 1)]
void main()
{
    Items[0] = 1;
    Items[1] = Items.IncrementCounter();
}
