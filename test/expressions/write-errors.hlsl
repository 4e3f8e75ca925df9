// What cannot be written, and why.
struct Settings { float gain; };
ConstantBuffer<Settings> Block;
StructuredBuffer<Settings> List;
Texture2D<float> Image;
float Gain;
void reset(out float value) { value = 0; }

[numthreads(1, 1, 1)]
void main()
{
    const float limit = Gain; // note: declared here
    limit = 1;                // error: cannot write to 'limit', which is const
    Gain = 1;                 // error: which the host supplies
    Block.gain++;             // error: read-only 'ConstantBuffer<Settings>'
    List[0].gain *= 2;        // error: read-only 'StructuredBuffer<Settings>'
    Image[0.xx] = 1;          // error: read-only
    reset(limit);             // error: which is const
    reset(Gain + 1);          // error: temporary 'float'
}
