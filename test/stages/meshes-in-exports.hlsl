// An export may size or launch meshes for the entry point that it will be linked to.
// args: -T lib_6_6 -fspv-target-env=universal1.5
// check: OpCapability MeshShadingEXT
// check: OpSetMeshOutputsEXT
// check: OpEmitMeshTasksEXT
struct Small { uint count; };
struct Large { float4 values; };
groupshared Small First;
groupshared Large Second;

export void size() { SetMeshOutputCounts(3, 1); }
export void launch() { DispatchMesh(1, 1, 1, First); }
export void launchOther() { DispatchMesh(2, 1, 1, Second); }
