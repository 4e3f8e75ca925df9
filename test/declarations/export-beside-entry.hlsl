// Only a target that can link keeps exports beside an entry point.
// args(universal): -fspv-target-env=universal1.5
// args(vulkan): -fspv-target-env=vulkan1.2
// check(universal): LinkageAttributes "twice" Export
// check-not(vulkan): LinkageAttributes
export int twice(int x) { return 2 * x; }

[numthreads(1, 1, 1)]
void main()
{
    twice(1);
}
