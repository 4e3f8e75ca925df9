// As in DXC, a method's output may be a temporary in `__decltype`, or a const local without a value.
// A const struct is passed as a copy, to a static method too.
RWStructuredBuffer<int> Out;
StructuredBuffer<int> In; // data: 4 9

template <typename T> T some();
template <typename T, typename = void> struct CanGet { static const bool value = false; };
template <typename T> struct CanGet<T, __decltype(some<T>().get(0, some<int>()))>
{
    static const bool value = true;
};

struct Reader { void get(int at, inout int value) { value = In[at]; } };
struct Writer
{
    int count;
    static int next(inout Writer writer) { return ++writer.count; }
};

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = CanGet<Reader>::value; // expect: 1
    Out[1] = CanGet<Writer>::value; // expect: 0
    Reader reader;
    const int found;
    if (In[0])
        reader.get(1, found);
    Out[2] = found;                 // expect: 9
    const Writer writer = {In[0]};
    Out[3] = Writer::next(writer);  // expect: 5
    Out[4] = writer.count;          // expect: 4
}
