// Whatever is built from constants can give an array its length.
struct Size { int2 cells; uint depth; };
enum Corner { First = 2, Second };
static const Size Sizes[] = {1, 2, 3, 4, 5, 6};
static const int2x2 Grid = {1, 2, 3, 4};
RWStructuredBuffer<uint> Out;

#define LENGTH(count) sizeof(int[count]) / 4

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = LENGTH(Sizes[1].cells.y + Sizes[0].depth); // expect: 8
    Out[1] = LENGTH((Grid * 2)[1][0] + Grid._m01);      // expect: 8
    Out[2] = LENGTH(Second > First ? Second : 1);       // expect: 3
    Out[3] = LENGTH(int(2.75 * 2));                     // expect: 5
    Out[4] = LENGTH(select(bool2(0, 1), 4, Grid[0]).x); // expect: 1
}
