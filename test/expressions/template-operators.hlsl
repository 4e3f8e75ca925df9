// The operators of a template are calls, also when a part of the result is taken at once.
template <typename T> struct Line {
    T start, slope;
    vector<T, 2> operator[](int x) { return vector<T, 2>(x, start + slope * x); }
    Line operator*(T scale) { Line scaled = {start * scale, slope * scale}; return scaled; }
};
StructuredBuffer<int2> In; // data: 1 3
RWStructuredBuffer<float3> Out;

[numthreads(1, 1, 1)]
void main()
{
    Line<int> whole = {In[0]};
    Line<float> real = {In[0]};
    Out[0] = float3(whole[2].y, (whole * 1.5)[1][1], (real * 1.5)[1].y); // expect: 7 4 6 // warning: 1.5 becomes 1
}
