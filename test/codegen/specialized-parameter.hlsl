// A length with a condition in it is needed before the function has a body.
// args: -T lib_6_6 -fspv-target-env=universal1.5
// check: OpSpecConstantOp %int Select
[[vk::constant_id(0)]] const int Count = 2;
export float first(float cells[Count > 1 ? Count : 3]) { return cells[0]; }
