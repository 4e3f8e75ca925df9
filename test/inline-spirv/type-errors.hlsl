// A type is judged where a value first has it.
// args(literal): -DT=vk::SpirvOpaqueType<22,vk::Literal<int>>
// args(operands): -DT=vk::SpirvOpaqueType<23,float>
// args(opcode): -DT=vk::SpirvOpaqueType<128>
// args(undefined): -DT=vk::ext_type<3>
[numthreads(1, 1, 1)]
void main()
{
    T value;
    // error(literal): must be a 'vk::integral_constant'
    // error(operands): the operands of opcode 23 are (type, vk::Literal)
    // error(opcode): its opcode declares none
    // error(undefined): 'vk::ext_type_def'
}
