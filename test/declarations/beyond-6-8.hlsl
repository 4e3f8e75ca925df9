// What hlslc leaves out is refused by name.
static vk::khr::Tile tile;    // error: cooperative matrices of 'vk::khr' are not supported

[numthreads(1, 1, 1)]
void main() {}
