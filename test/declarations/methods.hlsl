// Methods see later members, may be defined outside, and are inherited.
RWStructuredBuffer<int> Out;

interface Shape { int area(); };

struct Base {
    int doubled() { return helper() * 2; }
    int helper() { return size; }
    void grow(int by = 1);
    static int make(int n);
    static const int limit = 9;
    static int count;
    int size;
};
void Base::grow(int by) { size += by; count++; }
int Base::make(int n) { return n + limit; }
int Base::count = 100;

class Square : Base, Shape {
    int area() { return size * size; }
    int helper() { return -Base::helper(); }
    int operator[](int i) { return size + i; }
};

[numthreads(1, 1, 1)]
void main()
{
    Square square;
    square.size = 2;
    square.grow();
    square.grow(2);
    Out[0] = square.area();    // expect: 25
    Out[1] = square.doubled(); // expect: 10
    Out[2] = square.helper();  // expect: -5
    Out[3] = square[3];        // expect: 8
    Out[4] = Base::make(1);    // expect: 10
    Out[5] = Base::count;      // expect: 102
}
