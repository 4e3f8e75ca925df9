// A groupshared parameter refers to its argument.
RWStructuredBuffer<int> Out;
struct Tile { int2 cells[2]; };
groupshared int total;
groupshared Tile tile;

int set(groupshared int x) { x = 5; return total; }
void add(groupshared int x) { InterlockedAdd(x, 2); }
int relay(groupshared Tile t) { t.cells[1] = 3; add(t.cells[1].y); return tile.cells[1].y; }

[numthreads(1, 1, 1)]
void main()
{
    total = 1;
    Out[0] = set(total);      // expect: 5
    Out[1] = relay(tile);     // expect: 5
    set(tile.cells[0].x);
    Out[2] = tile.cells[0].x; // expect: 5
}
