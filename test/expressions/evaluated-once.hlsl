// An operand with a side effect is evaluated once, however its value is used, and never by sizeof.
RWStructuredBuffer<int2> Out;

struct Cell { int n; void grow() { n++; } };
void add_ten(inout int n) { n += 10; }
double undefined();

[numthreads(1, 1, 1)]
void main()
{
    int i = 0, list[2] = {1, 2};
    (list[i++] += 1) += 5;
    Out[0] = int2(list[0], i); // expect: 7 1
    add_ten(++list[i++]);
    Out[1] = int2(list[1], i); // expect: 13 2
    Out[2] = i++;              // expect: 2 2
    Cell cells[2] = (Cell[2])i++;
    cells[--i - 2].grow();
    Out[3] = int2(cells[0].n, cells[1].n);             // expect: 3 4
    Out[4] = int2(sizeof(i++), sizeof(undefined()));   // expect: 4 8
    Out[5] = i;                                        // expect: 3 3
}
