// Methods are instantiated only when called, and members may be defined outside the template.
RWStructuredBuffer<int> Out;

template <typename T, int N = 2> struct Stack {
    T items[N];
    static const T steps[2];
    T top();
    int tag() { return 0; }
    T neverCalled() { return items[0].missing; }
    template <typename U> U as(int i);
    Stack<float, N> halved()
    {
        Stack<float, N> result;
        for (int i = 0; i < N; i++)
            result.items[i] = items[i] / 2.f;
        return result;
    }
    Stack operator+(Stack other) { other.items[0] += items[0]; return other; }
};
template <typename V, int M> V Stack<V, M>::top() { return items[M - 1]; }
template <typename V, int M> template <typename W> W Stack<V, M>::as(int i) { return (W)items[i]; }
template <typename V, int M> const V Stack<V, M>::steps[2] = {M, M * 2};
template <> int Stack<int, 2>::tag() { return 1; }

template <typename T> T later(T n);

[numthreads(1, 1, 1)]
void main()
{
    Stack<int> stack = {3, 5};
    Out[0] = stack.top();                           // expect: 5
    Out[1] = stack.halved().top() * 10;             // expect: 25
    Out[2] = stack.as<bool>(0);                     // expect: 1
    Out[3] = (stack + stack).items[0];              // expect: 6
    Out[4] = Stack<int, 4>::steps[1];               // expect: 8
    Out[5] = stack.tag() * 10 + stack.halved().tag(); // expect: 10
    Out[6] = later(4);                              // expect: 16
}

template <typename U> U later(U m) { return m * m; }
