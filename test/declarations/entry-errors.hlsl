// An entry point has one stage, and a hull shader's patch constant function must exist.
// args: -T lib_6_6
[shader("vertex")]
[shader("pixel")] // error: cannot be both a vertex shader and a pixel shader
void both() {}

[shader("raygeneration")] int launch() { return 0; } // error: must return 'void'

void constants() {}
[shader("hull")] [patchconstantfunc("constant")] // error: 'constant' is not defined
void hull() {}
