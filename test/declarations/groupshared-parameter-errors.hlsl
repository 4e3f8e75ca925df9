// Only shared memory of the very type can be a groupshared argument.
groupshared float real;
void set(groupshared int x) { x = 5; }

[numthreads(1, 1, 1)]
void main()
{
    int local = 0;
    set(local); // error: no matching function
    set(real);  // error: no matching function
}
