// A static with a constant initialiser is ready before any other initialiser runs, and one that has
// effects runs though nothing reads its variable.
RWStructuredBuffer<int> Out;

int take();
static int first = take();
static int unread = 1 + take();
static int ticket = 5;
int take() { return ticket++; }

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = first;  // expect: 5
    Out[1] = ticket; // expect: 7
}
