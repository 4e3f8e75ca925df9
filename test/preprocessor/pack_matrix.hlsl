// #pragma pack_matrix holds for the declarations after it. SPIR-V names the orders the other way.
#pragma pack_matrix(row_major)
struct Rows { float2x3 m; };
#pragma pack_matrix(column_major)
struct Columns { float2x3 m; };
#pragma pack_matrix(row_major); // warning: ignoring this pragma
struct StillColumns { float2x3 m; };

StructuredBuffer<Rows> A;
StructuredBuffer<Columns> B;
StructuredBuffer<StillColumns> C;
RWStructuredBuffer<float> Out;
// check-count: 1 ColMajor
// check-count: 2 RowMajor

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = A[0].m[0][1] + B[0].m[0][1] + C[0].m[0][1];
}
