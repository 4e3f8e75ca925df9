// Long vectors need shader model 6.9.
// args: -T cs_6_8
static vector<float, 5> Values; // error: must be from 1 to 4 before shader model 6.9, found 5

[numthreads(1, 1, 1)] void main() {}
