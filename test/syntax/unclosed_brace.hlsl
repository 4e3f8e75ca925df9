// error anywhere: expected '}', found the end of the file
[numthreads(1, 1, 1)]
void main()
{ // note: to match this '{'
    int a = 1;
