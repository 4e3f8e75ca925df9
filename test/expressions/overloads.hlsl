// Candidates rank by their worst conversions: truncation, then casts, sign changes, widening, splats.
StructuredBuffer<int> In; // data: 1
RWStructuredBuffer<int4> Out;

int kind(int x) { return 1; }
int kind(float x) { return 2; }
int wide(double x) { return 1; }
int wide(int x) { return 2; }
int sign_of(uint x) { return 1; }
int sign_of(float x) { return 2; }
int shape(float2 x) { return 1; }
int shape(int4 x) { return 2; }
int padded(int a, int b = 20, int c = 300) { return a + b + c; }
template <typename T> int generic(T x) { return 1; }
int generic(int x) { return 2; }
struct Span { int length; };
int abs(Span span) { return span.length; }

[numthreads(1, 1, 1)]
void main()
{
    int n = In[0];
    float f = n;
    Out[0] = int4(kind(1), kind(1.0), kind(1u), kind(f));            // expect: 1 2 1 2
    Out[1] = int4(wide(f), sign_of(n), shape(f), shape(f.xxxx));     // expect: 1 1 1 2
    Out[2] = int4(padded(n), padded(n, 0), generic(f), generic(n));  // expect: 321 301 1 2
    Span span = {9};
    Out[3] = int4(abs(span), abs(-n), 0, 0);                         // expect: 9 1 0 0
}
