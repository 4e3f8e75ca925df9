// What hlslc leaves out is refused by name.
static vector<float, 8> wide; // error: long vectors are not supported
static vk::khr::Tile tile;    // error: cooperative matrices of 'vk::khr' are not supported

[numthreads(1, 1, 1)]
void main() {}
