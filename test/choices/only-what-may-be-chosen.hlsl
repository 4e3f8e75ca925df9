// A resource that changes in a loop is only ever one of those that are assigned to it.
// check-not: Bystander
RWStructuredBuffer<int> Ping; // data: 1
RWStructuredBuffer<int> Pong; // data: 0
RWStructuredBuffer<int> Bystander;
StructuredBuffer<int> Steps;  // data: 3

[numthreads(1, 1, 1)]
void main()
{
    RWStructuredBuffer<int> unused = Bystander;
    RWStructuredBuffer<int> from = Ping, to = Pong;
    for (int i = 0; i < Steps[0]; i++) {
        to[0] = from[0] * 2;
        RWStructuredBuffer<int> old = from;
        from = to;
        to = old;
    }
    // expect Ping: 4
    // expect Pong: 8
}
