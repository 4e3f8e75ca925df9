// A library's entry points are for Vulkan, so only a target that can link keeps its exports too.
// args(universal): -T lib_6_6 -fspv-target-env=universal1.5
// args(vulkan): -T lib_6_6
// check(universal): LinkageAttributes "twice" Export
// check-not(vulkan): Linkage
export int twice(int x) { return 2 * x; }

[shader("compute")] [numthreads(1, 1, 1)]
void start()
{
    twice(1);
}
