// A `}` too many is reported and dropped.
void helper() {}
} // error: this '}' has no '{' to close

[numthreads(1, 1, 1)]
void main() { helper(); }
