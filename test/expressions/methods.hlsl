// Methods reach members through `this`, bases and qualified names; operators are methods too.
struct Counter {
    int total;
    static const int Step = 3;
    static int twice(int x) { return 2 * x; }
    void add() { total += Step; }
    int read() { return this.total; }
};
struct Scaled : Counter {
    int scale;
    int read() { return Counter::read() * scale; }
    int operator[](int i) { return total + i; }
    int operator()(int a, int b) { return a * scale + b; }
    Scaled operator+(Scaled other) { Scaled sum = {total + other.total, scale}; return sum; }
    bool operator<(int limit) { return total < limit; }
};
StructuredBuffer<int> In; // data: 1
RWStructuredBuffer<int4> Out;

[numthreads(1, 1, 1)]
void main()
{
    Scaled s = {In[0], 10};
    s.add();
    Out[0] = int4(s.read(), s.Counter::read(), s.twice(s.Step), Counter::twice(1)); // expect: 40 4 6 2
    Out[1] = int4(s[2], s(1, 2), (s + s).read(), s < 5);                            // expect: 6 12 80 1
}
