// Nodes are checked although nothing reaches them.
// args: -T cs_6_8
struct Item { float value; };
struct Empty {};
struct Textured { Texture2D image; };
struct Twice { uint a : SV_DispatchGrid;
               uint b : SV_DispatchGrid; }; // error: already has
struct Signed { int3 grid : SV_DispatchGrid; }; // error: needs one to three unsigned integers

void numbers(NodeOutput<float> output);     // error: must be a struct
void empty(NodeOutput<Empty> output);       // error: cannot be empty
void textured(NodeOutput<Textured> output); // error: must hold only numbers

[Shader("node")] [NodeLaunch("thread")]
void limited([MaxRecords(1)] ThreadNodeInputRecord<Item> input, // error: output or coalesced input
             [NodeArraySize(2)] NodeOutput<Item> output) {}     // error: an array of a node's outputs

void methods(DispatchNodeInputRecord<Item> input, RWDispatchNodeInputRecord<Item> writable, NodeOutput<Item> output)
{
    input.Get().value = 1;                // error: read-only
    input.Get().valeu;                    // error: no member named 'valeu'
    input.Count();                        // error: no member named 'Count'
    input[0];                             // error: cannot be indexed
    writable.FinishedCrossGroupSharing(); // error: needs the attribute 'NodeTrackRWInputSharing'
    output.GetThreadNodeOutputRecords();  // error: takes 1 argument
    Barrier(input.Get(), GROUP_SCOPE);    // error: no form of 'Barrier'
}

[NodeLaunch("sideways")] void launch(); // error: not a value of the attribute

[Shader("node")] [numthreads(1, 1, 1)]
void gridless(DispatchNodeInputRecord<Item> input) {} // error: needs 'NodeDispatchGrid'

[Shader("node")] [NodeDispatchGrid(1, 0, 1)] // error: takes from 1 to 65535 groups
void threadless(DispatchNodeInputRecord<Twice> input) {} // error: needs a 'numthreads'

[Shader("node")] [NodeLaunch("thread")]
[numthreads(2, 1, 1)]        // error: (1, 1, 1)
[NodeDispatchGrid(1, 1, 1)]  // error: only for a broadcasting node
[NodeMaxRecursionDepth(33)]  // error: at most 32
void single(GroupNodeInputRecords<Signed> inputs, // error: is for a coalescing node
            EmptyNodeInput second,                // error: at most one input
            [MaxRecordsSharedWith(output)] NodeOutput<Item> output) {} // error: not another output

[numthreads(1, 1, 1)]
void main() {}
