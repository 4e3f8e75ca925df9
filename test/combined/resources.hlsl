// Resources keep their identity and counters through structs, arrays, returns and choices.
StructuredBuffer<int> In; // data: 0 1
RWStructuredBuffer<int> A; // data: 0*4
RWStructuredBuffer<int> B; // data: 0*4
AppendStructuredBuffer<int> Log;
RWStructuredBuffer<float> Out;
Texture2D<float> Ramp; // data: size=2x1 format=r32f 10 20
SamplerState Clamp;    // data: address=clamp
SamplerState Wrap;     // data: address=repeat

struct Sink {
    RWStructuredBuffer<int> target;
    int bias;
    void push(int x) { target[target.IncrementCounter()] = x + bias++; }
};
struct Sinks : Sink { Sink more[2]; AppendStructuredBuffer<int> log; };
template <typename T> struct Holder { T held; T get() { return held; } };

Sink sink_for(bool first)
{
    Sink s;
    s.bias = 100;
    s.target = B;
    if (first) {
        s.target = A;
        return s;
    }
    s.bias = 200;
    return s;
}

void make(out Sinks s)
{
    Sinks made = {A, 0, sink_for(true), sink_for(false), Log};
    s = made;
}

template <bool wraps> SamplerState sampler_for() { return wraps ? Wrap : Clamp; }
static const bool Wraps = true;
static const SamplerState Chosen = Wraps ? Wrap : Clamp;
float read(SamplerState s) { return Ramp.SampleLevel(s, float2(1.25, 0.5), 0); }

[numthreads(1, 1, 1)]
void main()
{
    Sinks s;
    make(s);
    s.push(1);
    for (int i = 0; i <= In[1]; i++)
        s.more[i].push(i);
    sink_for(In[0]).push(5);
    s.more[In[1]].push(0);
    Holder<Sinks> holder = {s};
    holder.get().log.Append(s.more[1].bias);
    // expect A: 1 100 0 0
    // expect B: 201 205 201 0
    // expect counter.var.A: 2
    // expect counter.var.B: 3
    // expect Log: 202
    Out[0] = read(Chosen);                             // expect: 10
    Out[1] = read(sampler_for<false>());               // expect: 20
    Out[2] = read(In[0] ? Clamp : In[1] ? Wrap : Clamp); // expect: 10
    SamplerState both[2] = {Wrap, Clamp};
    Out[3] = read(both[In[1]]);                        // expect: 20
    SamplerState turn = Clamp;
    for (int j = 0; j <= In[1]; j++) {
        Out[4 + j] = read(turn);                       // expect Out: @16 20 10
        turn = Wrap;
    }
}
