// Constant initial values come first; computed ones follow in the order of their definitions.
StructuredBuffer<int> In; // data: 20
RWStructuredBuffer<int> Out;

struct Late { static int fixed, computed; };
template <typename T> static T preset = 9;
template <typename T> T read_preset() { return preset<T>; }

static int early = Late::fixed + read_preset<int>();
static int input = In[0];
int Late::computed = input + 1;
int Late::fixed = 5;
static int last = Late::computed + 1;

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = early; // expect: 14
    Out[1] = last;  // expect: 22
}
