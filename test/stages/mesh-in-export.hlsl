// A mesh's size belongs to an entry point.
// args: -T lib_6_6 -fspv-target-env=universal1.5
export void size() { SetMeshOutputCounts(3, 1); } // error: in an exported function is not supported
