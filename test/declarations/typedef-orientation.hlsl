// A typedef keeps its orientation, whether written or from a pragma.
#pragma pack_matrix(row_major)
typedef float2x2 Rows;
#pragma pack_matrix(column_major)
struct Matrices { Rows rows; float2x2 columns; };
StructuredBuffer<Matrices> In; // data: f32 1 2 3 4 1 2 3 4
RWStructuredBuffer<float> Out;

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = In[0].rows[0][1];    // expect: 2
    Out[1] = In[0].columns[0][1]; // expect: 3
}
