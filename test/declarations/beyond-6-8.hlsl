// What hlslc leaves out is refused by name.
static vk::khr::Tile tile;    // error: 'vk::khr' needs #include <vk/khr/cooperative_matrix.h>

[numthreads(1, 1, 1)]
void main() {}
