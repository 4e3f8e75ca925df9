// One built-in or semantic cannot be given twice.
// args: -T ps_6_1
void main(float a : UV,
          float b : UV, // error: 'UV' is already a pixel shader's input
          float c : SV_ClipDistance0,
          float d : SV_ClipDistance, // error: is already a pixel shader's input
          out float e : SV_Depth,
          out float f : SV_DepthLessEqual) // error: is already a pixel shader's output
{
    e = f = 0;
}
